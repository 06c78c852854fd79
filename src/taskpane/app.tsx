import { FluentProvider, Link, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { type ReactNode, Suspense, useEffect, useMemo, useRef } from "react";
import { STUDIES } from "../studies/catalogue";
import { dropSecondClick } from "./controls/double-clicks";
import { FaultBoundary } from "./controls/fault-boundary";
import { Icon } from "./controls/icon";
import { PageLink } from "./controls/page-link";
import { Home } from "./home/home";
import { keeper } from "./keeping";
import { pageId, studyAddress } from "./route";
import { useStore } from "./store";
import { isUntouched } from "./study/entries";
import { sessionOf } from "./study/sessions";
import { StudyPage } from "./study/study-page";
import { isDark } from "./theme";
import { TOOLS } from "./tools/catalogue";

interface Page {
  /** "" for the home screen. */
  readonly key: string;
  readonly title: string;
  /** A tool has a heading of its own. */
  readonly isTool?: boolean;
  readonly content: ReactNode;
}

function pageAt(address: string): Page {
  const [id, asked] = address.split("/");
  const tool = TOOLS.find((each) => each.id === id);
  if (tool) return { key: id, title: tool.title, isTool: true, content: <tool.Page /> };
  const study = STUDIES.find((each) => each.id === id);
  if (!study) return { key: "", title: "LifePlan", content: <Home /> };
  const unasked = isUntouched(sessionOf(study, "mine").get()) ? "example" : "mine";
  const side = asked === "mine" || asked === "example" ? asked : unasked;
  return {
    key: studyAddress(study, side),
    title: study.title,
    content: <StudyPage session={sessionOf(study, side)} />,
  };
}

export function App(): ReactNode {
  const address = useStore(pageId);
  const { place } = useStore(keeper);
  // Which side a bare id opens is settled on arrival, or when earlier entries come back, and not again at Reset.
  const { key, title, isTool, content } = useMemo(() => pageAt(address), [address, place]);
  const main = useRef<HTMLElement>(null);
  const shown = useRef(key);

  useEffect(() => {
    document.title = key ? `${title} · LifePlan` : title;
    if (shown.current === key) return;
    shown.current = key;
    scrollTo(0, 0);
    // The link that led here has gone with its page.
    if (document.activeElement === document.body) main.current?.focus({ preventScroll: true });
  }, [key, title]);

  return (
    <FluentProvider
      theme={useStore(isDark) ? webDarkTheme : webLightTheme}
      className="app"
      onClickCapture={dropSecondClick}
    >
      <header className="top-bar">
        {key ? (
          <PageLink to="" className="home-link" aria-label="Home" title="Home">
            <Icon name="back" />
            <img src="assets/icon-64.png" alt="" width={22} height={22} />
          </PageLink>
        ) : (
          <img src="assets/icon-64.png" alt="" width={22} height={22} />
        )}
        {isTool ? <span className="page-title">LifePlan</span> : <h1 className="page-title">{title}</h1>}
        <Link href="help/index.html" target="_blank">
          Help
        </Link>
      </header>
      <main ref={main} tabIndex={-1} data-page={key}>
        <FaultBoundary key={key}>
          <Suspense fallback={<p className="column">Loading…</p>}>{content}</Suspense>
        </FaultBoundary>
      </main>
    </FluentProvider>
  );
}
