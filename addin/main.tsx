import "./array-methods";
import { render } from "preact";
import { worksheetFunctions } from "./functions/functions";
import { excelIsReady, registerFunctions } from "./office/host";
import { followTheme } from "./office/pane-window";
import { OutsideExcel } from "./help/outside-excel";
import { Pane } from "./pane/pane";

// Excel calculates a workbook as it opens, so the functions cannot wait for the pane.
registerFunctions(worksheetFunctions);

void excelIsReady().then((ready) => {
  followTheme();
  render(ready ? <Pane /> : <OutsideExcel />, document.querySelector("main")!);
});
