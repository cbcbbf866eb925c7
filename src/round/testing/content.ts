// All that opened work holds, as plain JSON that a test can compare with literal values.
import { tablesOf } from "../../ledger/ledger";
import { PackedText } from "../../ledger/packedText";
import { decodeCertificate } from "../../project/snapshot/certificate";
import { decodeLedger } from "../../project/snapshot/storedLedger";
import { sha256 } from "../../project/testing/archives";
import { pastFiguresOf } from "../series";
import { bytesOfBlob } from "./rounds";

/** What JSON cannot hold becomes a list or a text. */
function plain(value) {
  if (value instanceof PackedText) return Array.from({ length: value.length }, (_, row) => value.at(row));
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value, plain);
  if (typeof value === "bigint" || value === Infinity) return String(value);
  if (value === null || typeof value !== "object") return value === 0 ? 0 : value;
  const entries = Object.entries(value).filter(([, each]) => each !== undefined);
  return Object.fromEntries(entries.map(([key, each]) => [key, plain(each)]));
}

function withoutBlankColumns(ledger) {
  const tables = tablesOf(ledger).map(({ name }) => [
    name,
    Object.fromEntries(Object.entries(ledger[name]).filter(([, column]) => column !== null)),
  ]);
  return {
    ...ledger,
    ...Object.fromEntries(tables),
    otherCurrencies: ledger.otherCurrencies.map(withoutBlankColumns),
  };
}

async function savedInput(blob, files) {
  const { input, report } = await decodeLedger(blob, files);
  const tables = report.tables.map(
    ({ name, kind, used, headerLine, headers, columns, owner, accepted, setAside, rejected, total }) => ({
      ...{ name, kind, used, headerLine, headers, columns, owner },
      ...{ accepted, setAside, rejected, total },
    }),
  );
  return { tables, network: input.network, ledger: input.ledger && withoutBlankColumns(input.ledger) };
}

const fileContent = async ({ blob, ...file }) => ({ ...file, sha256: sha256(await bytesOfBlob(blob)) });

const editionContent = async (edition) => ({
  ...edition,
  certificate: await decodeCertificate(edition.certificate),
});

/** An earlier round, with its figures for each enterprise of the present one. */
async function pastContent(past, { key, taxId }) {
  const figures = key.map(async (each, row) => [
    each,
    await pastFiguresOf(past, { key: each, taxId: taxId[row] }),
  ]);
  return { ...past, byEnterprise: Object.fromEntries(await Promise.all(figures)) };
}

export async function contentOf({ project, particulars, record, studies, snapshot, waitingFiles }) {
  const { sources, settings, edits, issued } = project;
  const input = snapshot.ledger ? await savedInput(snapshot.ledger, sources.files) : {};
  return plain({
    files: await Promise.all(sources.files.map(fileContent)),
    answers: sources.answers,
    settings,
    edits,
    ...input,
    certificate: snapshot.certificate && (await decodeCertificate(snapshot.certificate)),
    issued: issued && { ...issued, editions: await Promise.all(issued.editions.map(editionContent)) },
    particulars,
    record: {
      ...record,
      series: await Promise.all(record.series.map((past) => pastContent(past, input.ledger.enterprises))),
    },
    studies,
    waitingFiles: waitingFiles && {
      ...waitingFiles,
      files: await Promise.all(waitingFiles.files.map(fileContent)),
    },
  });
}
