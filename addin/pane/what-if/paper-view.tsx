import type { JSX } from "preact";
import { Button } from "../controls/button";
import { Fold } from "../controls/fold";

export function PaperFold({ busy, onDraw }: { busy: boolean; onDraw: () => void }): JSX.Element {
  return (
    <Fold title="The paper" hint="Where the method comes from">
      <p>
        Bubbleplan builds on “Mixed-Integer Optimization for Ship Retrofitting in Green Logistics” (Ma and others,
        2024), a study of when to fit air lubrication to a fleet. You can repeat its five figures here, on a new sheet.
        They use the study’s ten ships, and none of your tables.
      </p>
      <div class="row">
        <Button disabled={busy} onClick={onDraw}>
          Draw the paper’s five figures
        </Button>
      </div>
    </Fold>
  );
}
