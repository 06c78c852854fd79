const IMPORT = /import \{([^}]*)\} from ["']@fluentui\/react-icons["'];/g;

/** "ChevronDown16Regular" is in svg/chevron-down. */
function moduleOf(name) {
  const icon = /^([A-Z]\D*?)\d*(Filled|Regular)$/.exec(name)?.[1];
  if (icon) return `svg${icon.replace(/[A-Z]/g, "-$&").replace("-", "/").toLowerCase()}`;
  return name.includes("Context") ? "providers" : "utils";
}

/** Fluent's controls import their few icons from an index of all, which makes webpack parse some 20 MB. */
module.exports = function importIconsSingly(source) {
  return source.replace(IMPORT, (_, list) =>
    list
      .split(",")
      .map((each) => each.trim())
      .map((each) => `import { ${each} } from "@fluentui/react-icons/${moduleOf(each.split(" ")[0])}";`)
      .join(""),
  );
};
