import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { type Area, areaAt, boundingArea, heightOf, widthOf } from "./area";
import { readValues } from "./cells";
import { type ExcelDocument, type Place, placeOf, refuseIfProtected } from "./document";
import { found, internalError, invalidArgument, notEmulated } from "./errors";
import { collection, type HostObject } from "./host-object";
import { between, COLOUR, FLAG, oneOf, type Stored, TEXT, withStored } from "./stored";

export interface Series {
  values?: Place;
  categories?: Place;
  readonly properties: Stored;
}

export interface Chart {
  readonly id: string;
  readonly sheet: FWorksheet;
  readonly type: string;
  area: Area;
  readonly series: Series[];
  readonly properties: Stored;
}

type Reference = string | { place: Place };

const TYPE = oneOf("ColumnClustered", "Line", "BarClustered", "XYScatterLines");
const CHART_PROPERTIES = {
  name: TEXT,
  "title.text": TEXT,
  "title.format.font.size": between(1, 409),
  "title.format.font.bold": FLAG,
  "title.format.font.color": COLOUR,
  "legend.visible": FLAG,
  "legend.position": oneOf("Top", "Bottom", "Left", "Right"),
  "axes.valueAxis.numberFormat": TEXT,
  "axes.valueAxis.minimum": between(-Infinity, Infinity),
  "axes.valueAxis.majorGridlines.format.line.color": COLOUR,
  "axes.categoryAxis.tickLabelPosition": oneOf("NextToAxis", "High", "Low", "None"),
  "axes.categoryAxis.reversePlotOrder": FLAG,
  "axes.categoryAxis.title.text": TEXT,
};
const SERIES_PROPERTIES = {
  name: TEXT,
  chartType: TYPE,
  invertIfNegative: FLAG,
  gapWidth: between(0, 500),
  overlap: between(-100, 100),
  markerStyle: oneOf("None", "Circle"),
  markerBackgroundColor: COLOUR,
  markerForegroundColor: COLOUR,
  "format.line.color": COLOUR,
};

export const chartsOn = (excel: ExcelDocument, sheet: FWorksheet): Chart[] =>
  [...excel.charts].filter((each) => each.sheet.equalTo(sheet));

export function charts(excel: ExcelDocument, sheet: FWorksheet): HostObject {
  return collection(
    () => chartsOn(excel, sheet),
    ({ id, properties }) => [id, String(properties.name)],
    (each) => chart(excel, each),
    {
      add(type: string, source: Reference, seriesBy = "Auto") {
        refuseIfProtected(excel, sheet);
        if (excel.quirks.has("charts throw")) throw internalError();
        TYPE(type);
        const series = [firstSeries(placeOf(excel, source, sheet), seriesBy)];
        const properties = { name: `Chart ${chartsOn(excel, sheet).length + 1}`, "legend.visible": true };
        const added = { id: `{${crypto.randomUUID()}}`, sheet, type, area: areaAt(1, 1, 15, 7), series, properties };
        excel.charts.add(added);
        return chart(excel, added);
      },
    },
  );
}

/** Text at the top of the column names the series. */
function firstSeries({ sheet, area }: Place, seriesBy: string): Series {
  if (widthOf(area) > 1 || seriesBy !== "Columns") throw notEmulated("Excel's guess at the series of a table");
  const [[top]] = readValues({ sheet, area });
  if (typeof top !== "string" || heightOf(area) === 1)
    return { values: { sheet, area }, properties: { name: "Series1" } };
  return { values: { sheet, area: { ...area, startRow: area.startRow + 1 } }, properties: { name: top } };
}

function chart(excel: ExcelDocument, state: Chart): HostObject {
  const members = {
    scalars: ["id", "name"],
    id: state.id,
    series: {
      getItemAt: (index: number) => series(found(state.series[index])),
      add(name?: string) {
        // Excel can stack a series that is given no type of its own.
        const added = { properties: { name, chartType: "Stacked" } };
        state.series.push(added);
        return series(added);
      },
    },
    setPosition(start: Reference, end?: Reference) {
      if (!end) throw notEmulated("setPosition without an end cell");
      state.area = boundingArea(placeOf(excel, start, state.sheet).area, placeOf(excel, end, state.sheet).area);
    },
    delete() {
      refuseIfProtected(excel, state.sheet);
      excel.charts.delete(state);
    },
  };
  return withStored(members, state.properties, CHART_PROPERTIES);
}

function series(state: Series): HostObject {
  const lineOf = ({ place }: { place: Place }): Place => {
    if (widthOf(place.area) > 1 && heightOf(place.area) > 1) throw invalidArgument();
    return place;
  };
  const setSolidColor = (color: string): void => {
    COLOUR(color);
    state.properties["format.fill"] = color;
  };
  const members = {
    format: { fill: { setSolidColor } },
    setValues: (range: { place: Place }) => void (state.values = lineOf(range)),
    setXAxisValues: (range: { place: Place }) => void (state.categories = lineOf(range)),
  };
  return withStored(members, state.properties, SERIES_PROPERTIES);
}
