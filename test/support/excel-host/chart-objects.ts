// Excel.ChartCollection and what hangs from it.
import { invalid, Refusal } from "./areas";
import { areaIn, requireEditable } from "./range-objects";
import { recorder } from "./recorder";
import type { Sheet } from "./workbook";

const MOST_SERIES = 255;

let chartsMade = 0;

function itemAt(items, index) {
  if (!items[index]) throw invalid(`There is no item at ${index}.`);
  return items[index];
}

/** Excel takes text that starts with "=" for a link to a cell. */
function checkedText(text) {
  if (text.startsWith("=") || text.length > 255) throw invalid(`A chart cannot show the text "${text}".`);
  return text;
}

const titleObject = (title) =>
  recorder(title, {
    set text(text) {
      title.text = checkedText(text);
    },
  });

function seriesObject(chart, series) {
  const source = (side) => (range) => {
    if (range.rowCount > 1 && range.columnCount > 1) throw invalid("A series takes one row or one column.");
    series[side] = range.area;
  };
  return recorder(series, {
    setXAxisValues: source("x"),
    setValues: source("y"),
    delete: () => void chart.series.splice(chart.series.indexOf(series), 1),
    points: {
      getItemAt(index) {
        if (!(index < series.y?.rows)) throw invalid(`The series has no point ${index}.`);
        return recorder((series.points[index] ??= {}));
      },
    },
  });
}

function axisObject(axis) {
  return recorder(axis, {
    title: titleObject((axis.title ??= {})),
    get scaleType() {
      return axis.scaleType ?? "Linear";
    },
    set scaleType(type) {
      if (type === "Logarithmic" && axis.minimum <= 0) throw invalid("A log axis must start above 0.");
      axis.scaleType = type;
    },
  });
}

function chartObject(sheet: Sheet, chart) {
  return recorder(chart, {
    id: chart.id,
    delete: () => void sheet.charts.splice(sheet.charts.indexOf(chart), 1),
    title: titleObject(chart.title),
    axes: { categoryAxis: axisObject(chart.x), valueAxis: axisObject(chart.y) },
    legend: recorder(chart.legend, {
      legendEntries: { getItemAt: (index) => recorder(itemAt(chart.series, index).legendEntry) },
    }),
    series: {
      getCount: () => chart.series.length,
      getItemAt: (index) => seriesObject(chart, itemAt(chart.series, index)),
      add(name) {
        if (chart.series.length === MOST_SERIES) throw invalid(`A chart has at most ${MOST_SERIES} series.`);
        chart.series.push(newSeries(checkedText(name)));
        return seriesObject(chart, chart.series.at(-1));
      },
    },
    setPosition(start, end) {
      const [{ row, column }, last] = [areaIn(start), areaIn(end)];
      chart.area = { row, column, rows: last.row + last.rows - row, columns: last.column + last.columns - column };
    },
  });
}

const newSeries = (name, y = undefined) => ({ name, y, points: {}, legendEntry: { visible: true } });

export function chartCollection(sheet: Sheet) {
  return {
    getItem(id) {
      const chart = sheet.charts.find((each) => each.id === id);
      if (!chart) throw new Refusal("ItemNotFound", `There is no chart ${id}.`);
      return chartObject(sheet, chart);
    },
    getItemAt: (index) => chartObject(sheet, itemAt(sheet.charts, index)),
    add(type, { area }) {
      requireEditable(sheet);
      // Excel makes a series of the source, whether or not it is wanted.
      const series = [newSeries("Series1", area)];
      sheet.charts.push({
        id: `{chart ${++chartsMade}}`,
        type,
        series,
        title: {},
        x: {},
        y: {},
        legend: { visible: true },
      });
      return chartObject(sheet, sheet.charts.at(-1));
    },
  };
}
