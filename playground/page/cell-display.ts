import {
  INTERCEPTOR_POINT,
  SheetInterceptorService,
  SheetSkeletonManagerService,
  SpreadsheetSkeleton,
} from "@univerjs/preset-sheets-core";
import { InterceptorEffectEnum, WrapStrategy } from "@univerjs/presets";
import type { ExcelDocument } from "./excel/document";

const DIGITS_IN_DEFAULT_COLUMN = 8;
/** Lower than Univer's own steps, which fill in spilled values, apply number formats and dress drop-downs. */
const LAST = 0;

/** Where a formula's result is too long, Excel drops decimals, and Univer would show 1.649E+06. The value is kept. */
export function roundShownResults({ grid }: ExcelDocument): void {
  const interceptors = grid.getActiveSheet().getInject().get(SheetInterceptorService);
  interceptors.intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    priority: LAST,
    effect: InterceptorEffectEnum.Value,
    handler(cell, { rawData: own }, next) {
      // The cell editor starts from what is shown, so a typed number must keep its digits.
      const isTyped = typeof own?.v === "number" && !own.f && !own.si;
      return next(typeof cell?.v === "number" && !isTyped ? { ...cell, v: fitted(cell.v) } : cell);
    },
  });
}

function fitted(value: number): number {
  const isLarge = Math.abs(value) >= 10 ** DIGITS_IN_DEFAULT_COLUMN;
  return isLarge ? Math.round(value) : Number(value.toPrecision(DIGITS_IN_DEFAULT_COLUMN));
}

/** Univer makes a row taller for a drop-down, and flags a value that is not on its list. Excel does neither. */
export function plainDropDowns({ grid }: ExcelDocument): void {
  const interceptors = grid.getActiveSheet().getInject().get(SheetInterceptorService);
  interceptors.intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    priority: LAST,
    effect: InterceptorEffectEnum.Style,
    handler(cell, _, next) {
      if (!cell?.interceptorAutoHeight) return next(cell);
      const asText = cell.markers?.tr && {
        markers: undefined,
        customRender: undefined,
        fontRenderExtension: undefined,
        interceptorStyle: undefined,
      };
      return next({ ...cell, interceptorAutoHeight: undefined, ...asText });
    },
  });
}

/**
 * Univer measures every cell of a column or a range after each change to it, which took most of a report's time.
 * Only wrapped or large text can make a row taller, so only that is measured.
 */
export function measureOnlyTallCells(): void {
  const { prototype } = SpreadsheetSkeleton;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called with its own `this` below.
  const measure = prototype.calculateAutoHeightForCell;
  prototype.calculateAutoHeightForCell = function (this: SpreadsheetSkeleton, row, column) {
    const cell = this.worksheet.getCellRaw(row, column);
    if (typeof cell?.v !== "string") return undefined;
    const style = typeof cell.s === "string" ? this.worksheet.getStyleDataByHash(cell.s) : cell.s;
    return style?.tb === WrapStrategy.WRAP || (style?.fs ?? 0) > 11 ? measure.call(this, row, column) : undefined;
  };
}

/** Univer lays the active sheet out anew after each row's height is set. Once after all of them will do. */
export function layOutOnce(): void {
  const { prototype } = SheetSkeletonManagerService;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called with its own `this` below.
  const layOut = prototype.setCurrent;
  const waiting = new Set<SheetSkeletonManagerService>();
  prototype.setCurrent = function (this: SheetSkeletonManagerService, change) {
    if (!/\.mutation\.set-worksheet-(row|col)/.test(change.commandId ?? "")) return layOut.call(this, change);
    waiting.add(this);
    queueMicrotask(() => {
      const sheetId = this.getCurrentParam()?.sheetId;
      if (waiting.delete(this) && sheetId) layOut.call(this, { ...change, sheetId });
    });
  };
}
