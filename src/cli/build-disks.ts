// Run by the build, to write the bundled cartridges into disks/, and the decks that are made from others.
import { readFileSync } from "node:fs";
import type { Cartridge } from "../formats/cartridge.js";
import { InputError } from "../formats/diagnostic.js";
import { readCartridgeFile } from "../host/cartridge-files.js";
import { replaceFile } from "../host/files.js";
import { bundledCartridgePath, packagePath } from "../host/package-files.js";
import { readSourceTree } from "../host/source-tree.js";
import { buildExecutiveCartridge } from "../monitor/executive/cartridge.js";
import { buildPcsCartridge } from "../monitor/pcs/cartridge.js";
import { PCS_SOURCE_FILE, pcsInstallationJob } from "../monitor/pcs/sources.js";
import { buildSystemCartridge } from "../monitor/system-cartridge.js";
import { EXTENDED_SITE_DECK, inExtendedPrecision, SITE_DECK } from "../tools/site-routines.js";

const pcsSources = readSourceTree(packagePath("decks/pcs"), PCS_SOURCE_FILE);

/** Each cartridge by its file name, in the order in which they are built. */
const CARTRIDGES: Readonly<Record<string, () => Cartridge>> = {
  "system.dsk": () => buildSystemCartridge(readSourceTree(packagePath("src/monitor"))),
  "mpx.dsk": () => buildExecutiveCartridge(readSourceTree(packagePath("src/monitor"))),
  "pcs.dsk": () => buildPcsCartridge(readCartridgeFile(bundledCartridgePath()), pcsSources),
};

try {
  for (const [name, build] of Object.entries(CARTRIDGES)) replaceFile(packagePath(`disks/${name}`), build().toBytes());
  replaceFile(packagePath("disks/pcs-install.job"), pcsInstallationJob(pcsSources));
  replaceFile(packagePath(EXTENDED_SITE_DECK), inExtendedPrecision(readFileSync(packagePath(SITE_DECK), "utf8")));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
