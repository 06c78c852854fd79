const path = require("node:path");
const Minimizer = require("minimizer-webpack-plugin");
const { recordPackages } = require("./shipped");

const root = path.resolve(__dirname, "..");

const typescript = { test: /\.tsx?$/, loader: require.resolve("./typescript-loader") };

/** The default minifier takes most of a minute over React, Fluent and the plots. */
const minimizer = () =>
  new Minimizer({
    minify: Minimizer.esbuildMinify,
    extractComments: false,
    minimizerOptions: { legalComments: "eof" },
  });

/** The settings that every bundle shares, with its own on top. */
exports.bundle = (name, { rules = [], plugins = [], output, resolve, ...settings }) => ({
  name,
  mode: "production",
  context: root,
  resolve: { extensions: [".ts", ".tsx", ".js"], ...resolve },
  module: { rules: [typescript, ...rules] },
  output: { path: path.join(root, "dist"), ...output },
  // CI builds once, and the cache is hundreds of megabytes to write.
  cache: !process.env.CI && {
    type: "filesystem",
    cacheDirectory: path.join(root, "build/webpack"),
    buildDependencies: { config: [`${__dirname}/`] },
  },
  plugins: [recordPackages, ...plugins],
  optimization: { minimizer: [minimizer()] },
  performance: false,
  stats: "errors-warnings",
  ...settings,
});
