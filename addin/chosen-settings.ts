export { chosenSettings } from "../shared/choices/chosen-settings";
