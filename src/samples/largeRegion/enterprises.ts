import type { Random } from "../../base/random";
import { weightedDraw, weightedKeyDraw } from "../random";
import type { Bilingual } from "../sampleTables";
import { DISTRICTS, OWNERSHIP, SECTORS, type District, type Sector, type SectorId } from "./economy";
import { BRANDS, fillIn } from "./names";

export interface Enterprise {
  readonly name: Bilingual;
  readonly sector: SectorId;
  readonly district: District;
  readonly ownership: Bilingual;
  readonly headcount: number;
}

type Identity = Pick<Enterprise, "name" | "district" | "headcount">;

/** Firms' sizes follow a Pareto law, with an exponent a little above 1. */
const PARETO_EXPONENT = 1.15;
/** How many times as likely a firm is to stand in a district that specialises in its sector. */
const SPECIALISATION = 4;

export function drawEnterprises(random: Random): Enterprise[] {
  return (Object.keys(SECTORS) as SectorId[]).flatMap((id) => {
    const sector = SECTORS[id];
    const owner = weightedKeyDraw(sector.ownership, random);
    const members = sector.isPublic ? publicBodies(sector, random) : firms(id, random);
    return members.map((member) => ({ ...member, sector: id, ownership: OWNERSHIP[owner()] }));
  });
}

function publicBodies({ count, names, staff }: Sector, random: Random): Identity[] {
  const namesakes = count / DISTRICTS.length / names.length;
  const numbered = ([en, ru]: Bilingual): Bilingual[] =>
    Array.from({ length: namesakes }, (_, i) => [`${en} No. ${i + 1}`, `${ru} № ${i + 1}`]);
  const patterns = namesakes > 1 ? names.flatMap(numbered) : names;
  return DISTRICTS.flatMap((district) =>
    patterns.map((pattern) => ({
      name: fillIn(pattern, district.town),
      district,
      headcount: Math.round(staff * district.weight ** 0.8 * (0.5 + random())),
    })),
  );
}

function firms(id: SectorId, random: Random): Identity[] {
  const { count, names, staff } = SECTORS[id];
  const unused = names.flatMap((pattern) => BRANDS.map((brand) => fillIn(pattern, brand)));
  const district = weightedDraw(
    DISTRICTS,
    ({ weight, speciality }) => weight * (speciality === id ? SPECIALISATION : 1),
    random,
  );
  return Array.from({ length: count }, (_, rank) => ({
    name: unused.splice(Math.floor(random() * unused.length), 1)[0],
    district: district(),
    // Sizes go by rank, since a free draw can give one firm most of the region.
    headcount: Math.round(staff * (count / (rank + 1)) ** (1 / PARETO_EXPONENT)),
  }));
}
