/** The release. A test holds it equal to those of package.json and manifest.xml. */
export const VERSION = "1.1.0";
