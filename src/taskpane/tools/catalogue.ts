import { type ComponentType, lazy } from "react";

export interface Tool {
  /** Names it in the page's address. */
  readonly id: string;
  readonly title: string;
  readonly Page: ComponentType;
}

export const TOOLS: readonly Tool[] = [
  {
    id: "functions",
    title: "Find a function",
    Page: lazy(() => import(/* webpackChunkName: "finder" */ "./finder/finder-page")),
  },
  { id: "grid", title: "What-if grid", Page: lazy(() => import(/* webpackChunkName: "grid" */ "./grid/grid-page")) },
  { id: "share", title: "Copy for sharing", Page: lazy(() => import(/* webpackChunkName: "share" */ "./share-page")) },
  {
    id: "errors",
    title: "Formula errors",
    Page: lazy(() => import(/* webpackChunkName: "errors" */ "./errors-page")),
  },
  {
    id: "self-test",
    title: "Self-test",
    Page: lazy(() => import(/* webpackChunkName: "self-test" */ "./self-test/self-test-page")),
  },
];
