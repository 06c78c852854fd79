import { type ReactNode, useEffect, useRef, useState } from "react";
import type { ReportChart, Series } from "../../report/report";
import { Notice } from "../controls/notice";
import { useLocale, useLocalText } from "../locale/use-locale";
import { messageOf } from "../messages";
import { chartHeight, colourOf, strokeOf, symbolOf } from "./series-style";

export function Chart({ chart }: { chart: ReportChart }): ReactNode {
  const [locale, localText] = [useLocale(), useLocalText()];
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [fault, setFault] = useState<string>();

  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(Math.floor(contentRect.width)));
    observer.observe(frame.current!);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (width === 0) return;
    import(/* webpackChunkName: "plot" */ "./draw-chart")
      .then(({ drawChart }) => frame.current?.replaceChildren(drawChart(chart, width, locale)))
      .catch((error: unknown) => setFault(messageOf(error)));
  }, [chart, width, locale]);

  const listed = chart.series.flatMap((series, index) => (series.unlisted ? [] : [{ series, index }]));
  // The axes' titles and the legend are HTML, which wraps in a narrow pane as text in a drawing cannot.
  return (
    <figure className="chart">
      <figcaption>{localText(chart.title)}</figcaption>
      <p className="axis-title">↑ {localText(chart.y.title)}</p>
      <div
        ref={frame}
        className="plot"
        role="img"
        aria-label={`Chart of ${chart.y.title} against ${chart.x.title}`}
        style={{ height: fault ? 0 : chartHeight(width) }}
      />
      {fault && <Notice tone="error">The chart could not be drawn. {fault}</Notice>}
      <p className="axis-title across">{localText(chart.x.title)} →</p>
      {chart.series.length > 1 && listed.length > 0 && (
        <ul className="legend" aria-label="Legend">
          {listed.map(({ series, index }) => (
            <li key={index}>
              <Swatch series={series} index={index} />
              {localText(series.name)}
            </li>
          ))}
        </ul>
      )}
      {chart.note && <p className="hint">{localText(chart.note)}</p>}
    </figure>
  );
}

function Swatch({ series, index }: { series: Series; index: number }): ReactNode {
  const colour = colourOf(series, index);
  const stroke = strokeOf(series);
  const symbol = symbolOf(series, index);
  return (
    <svg width={22} height={12} viewBox="-11 -6 22 12" aria-hidden>
      {stroke && <path d="M-11,0H11" stroke={colour} {...stroke} />}
      {symbol && <path d={symbol.path} fill={colour} />}
    </svg>
  );
}
