import type { Group } from "../declare";
import { arithmetic } from "./arithmetic";
import { combinatorics } from "./combinatorics";
import { control } from "./control";
import { coreTypes } from "./core-types";
import { expressions } from "./expressions";
import { files } from "./files";
import { folders } from "./folders";
import { functions } from "./functions";
import { hashTables, laterTableFunctions } from "./hash-tables";
import { help } from "./help";
import { integerFunctions } from "./integer-functions";
import { iteration } from "./iteration";
import { keywordDocumentation, outputVariables } from "./keywords";
import { listOperators } from "./list-operators";
import { lists } from "./lists";
import { methodFunctions, methodRecords } from "./method-functions";
import { nets } from "./nets";
import { orderings } from "./ordering";
import { packageLoading } from "./packages";
import { printing } from "./printing";
import { randomness } from "./randomness";
import { ranges } from "./ranges";
import { realFunctions } from "./real-functions";
import { reflection } from "./reflection";
import { regularExpressions } from "./regular-expressions";
import { sets } from "./sets";
import { strings } from "./strings";
import { functionUtilities, listUtilities } from "./utilities";

export const languageGroups: readonly Group[] = [
  {
    title: "Control",
    declarations: [...keywordDocumentation, ...control, ...outputVariables, ...packageLoading, ...help],
  },
  { title: "Types and functions", declarations: [...coreTypes, ...methodFunctions, ...functions, ...reflection] },
  { title: "Numbers", declarations: [...arithmetic, ...integerFunctions, ...realFunctions, ...randomness] },
  {
    title: "Lists",
    declarations: [...lists, ...listOperators, ...ranges, ...iteration, ...orderings, ...combinatorics],
  },
  { title: "Hash tables and sets", declarations: [...hashTables, ...sets] },
  { title: "Hash tables and sets", package: "later versions of Macaulay2", declarations: laterTableFunctions },
  { title: "Strings and nets", declarations: [...strings, ...regularExpressions, ...nets] },
  { title: "Printing and files", declarations: [...printing, ...expressions, ...files] },
  { title: "Types and functions", shadowable: true, declarations: [...functionUtilities, ...methodRecords] },
  { title: "Lists", shadowable: true, declarations: listUtilities },
  { title: "Printing and files", shadowable: true, declarations: folders },
];
