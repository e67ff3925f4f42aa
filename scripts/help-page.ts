import { FURTHER_RANGES } from "../addin/functions/signatures";

interface FunctionHelp {
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly { readonly name: string; readonly description: string; readonly optional?: boolean }[];
}

const escaped = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** Fills the page with the very words that Excel shows as a formula is typed. */
export function helpPage(template: string, functions: readonly FunctionHelp[]): string {
  const links = functions.map(({ name }) => `<a href="#${name}">${name}</a>`).join(" ");
  return template.replace("<!-- functions -->", () => [`<nav>${links}</nav>`, ...functions.map(section)].join("\n"));
}

const REPEATS: readonly string[] = FURTHER_RANGES.slice(1);

function section({ name, description, parameters: all }: FunctionHelp): string {
  const parameters = all.filter((each) => !REPEATS.includes(each.name));
  const signature = parameters.map((each) => (each.optional ? `[${each.name}]` : each.name)).join(", ");
  const rows = parameters.map((each) => `<dt><code>${each.name}</code></dt><dd>${escaped(each.description)}</dd>`);
  return `<section id="${name}">
<h3>${name}</h3>
<p>${escaped(description)}</p>
<pre>=${name}(${signature}, …)</pre>
<dl>${rows.join("")}</dl>
</section>`;
}
