const CopyPlugin = require("copy-webpack-plugin");
const { bundle } = require("./bundle");
const kernel = require("./kernel");

/** taskpane.js is a tiny boot script. All else loads on demand from pane/, under names that change with the content. */
module.exports = [
  bundle("taskpane", {
    entry: { taskpane: "./src/taskpane/boot.ts" },
    rules: [kernel.rule, { test: /@fluentui[\\/].*\.js$/, loader: require.resolve("./icons-loader") }],
    output: {
      publicPath: "",
      chunkFilename: "pane/[name].[contenthash:8].js",
      assetModuleFilename: "pane/[name].[contenthash:8][ext]",
      clean: { keep: (file) => !file.startsWith("pane") },
    },
    plugins: [
      new CopyPlugin({
        patterns: [
          // The same page is the site's index, so that the folder's address opens the app.
          ...["taskpane.html", "index.html"].map((to) => ({
            from: "src/taskpane/taskpane.html",
            to,
            info: { minimized: true },
          })),
          {
            from: "src/taskpane/styles/*.css",
            to: "taskpane.css",
            transformAll: (sheets) => sheets.map(({ data }) => data).join("\n"),
          },
        ],
      }),
    ],
  }),
];
