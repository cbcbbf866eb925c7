import { doubts as enDoubts } from "./en/doubts";
import { audit as enAudit } from "./en/audit";
import { reading as enReading } from "./en/reading";
import { rounds as enRounds } from "./en/rounds";
import { solving as enSolving } from "./en/solving";
import { terminal as enTerminal } from "./en/terminal";
import { persistence as enPersistence } from "./en/persistence";
import { documents as enDocuments } from "./en/documents";
import { page as enPage } from "./en/page";
import { review as enReview } from "./en/review";
import { explore as enExplore } from "./en/explore";
import { doubts as ruDoubts } from "./ru/doubts";
import { audit as ruAudit } from "./ru/audit";
import { register as enRegister } from "./en/register";
import { register as ruRegister } from "./ru/register";
import { trail as enTrail } from "./en/trail";
import { identity as enIdentity } from "./en/identity";
import { trail as ruTrail } from "./ru/trail";
import { identity as ruIdentity } from "./ru/identity";
import { groups as enGroups } from "./en/groups";
import { groups as ruGroups } from "./ru/groups";
import { selection as enSelection } from "./en/selection";
import { selection as ruSelection } from "./ru/selection";
import { decisions as enDecisions } from "./en/decisions";
import { decisions as ruDecisions } from "./ru/decisions";
import { network as enNetwork } from "./en/network";
import { network as ruNetwork } from "./ru/network";
import { about as enAbout } from "./en/about";
import { invoices as enInvoices } from "./en/invoices";
import { invoices as ruInvoices } from "./ru/invoices";
import { reading as ruReading } from "./ru/reading";
import { rounds as ruRounds } from "./ru/rounds";
import { solving as ruSolving } from "./ru/solving";
import { terminal as ruTerminal } from "./ru/terminal";
import { persistence as ruPersistence } from "./ru/persistence";
import { documents as ruDocuments } from "./ru/documents";
import { page as ruPage } from "./ru/page";
import { review as ruReview } from "./ru/review";
import { explore as ruExplore } from "./ru/explore";
import { about as ruAbout } from "./ru/about";
import { why as enWhy } from "./en/why";
import { credit as enCredit } from "./en/credit";
import { why as ruWhy } from "./ru/why";
import { credit as ruCredit } from "./ru/credit";
import { handover as enHandover } from "./en/handover";
import { handover as ruHandover } from "./ru/handover";
import { screen as enScreen } from "./en/screen";
import { screen as ruScreen } from "./ru/screen";
import { present as enPresent } from "./en/present";
import { present as ruPresent } from "./ru/present";
import { exchange as enExchange } from "./en/exchange";
import { exchange as ruExchange } from "./ru/exchange";
import { lots as enLots } from "./en/lots";
import { lots as ruLots } from "./ru/lots";

/** Every text of the product, by language and namespace. */
export const CATALOGS = {
  en: {
    audit: enAudit,
    reading: enReading,
    doubts: enDoubts,
    solving: enSolving,
    terminal: enTerminal,
    persistence: enPersistence,
    documents: enDocuments,
    page: enPage,
    review: enReview,
    invoices: enInvoices,
    register: enRegister,
    trail: enTrail,
    identity: enIdentity,
    rounds: enRounds,
    explore: enExplore,
    groups: enGroups,
    selection: enSelection,
    decisions: enDecisions,
    network: enNetwork,
    why: enWhy,
    credit: enCredit,
    handover: enHandover,
    screen: enScreen,
    present: enPresent,
    about: enAbout,
    exchange: enExchange,
    lots: enLots,
  },
  ru: {
    audit: ruAudit,
    reading: ruReading,
    doubts: ruDoubts,
    solving: ruSolving,
    terminal: ruTerminal,
    persistence: ruPersistence,
    documents: ruDocuments,
    page: ruPage,
    review: ruReview,
    invoices: ruInvoices,
    register: ruRegister,
    trail: ruTrail,
    identity: ruIdentity,
    rounds: ruRounds,
    explore: ruExplore,
    groups: ruGroups,
    selection: ruSelection,
    decisions: ruDecisions,
    network: ruNetwork,
    why: ruWhy,
    credit: ruCredit,
    handover: ruHandover,
    screen: ruScreen,
    present: ruPresent,
    about: ruAbout,
    exchange: ruExchange,
    lots: ruLots,
  },
};
