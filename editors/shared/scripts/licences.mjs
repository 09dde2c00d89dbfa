import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * @param {string} root the folder that was bundled
 * @param {string[]} inputs the files in the bundle, as esbuild names them
 * @returns {string} the licence files of the npm packages that they come from
 */
export function bundledLicences(root, inputs) {
  const packages = inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  return [...new Set(packages)]
    .sort()
    .map((path) => {
      const folder = join(root, path);
      const files = readdirSync(folder).filter((name) => /^licen[cs]e|notice/i.test(name));
      if (files.length === 0) throw new Error(`${path} has no licence file`);
      const texts = files.map((name) => readFileSync(join(folder, name), "utf8"));
      return [`==== ${path.replace(/^.*node_modules\//, "")}`, ...texts].join("\n\n");
    })
    .join("\n\n");
}
