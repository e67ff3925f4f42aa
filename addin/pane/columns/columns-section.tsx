import type { JSX } from "preact";
import { ReviewView } from "../review/review-view";
import type { Workbook } from "../use-workbook";

export const ColumnsSection = ({ workbook }: { workbook: Workbook }): JSX.Element => (
  <ReviewView workbook={workbook} onAccepted={() => workbook.setAnswers(workbook.choices.mapping)} />
);
