// XML is edited as text, so that whatever is not understood stays exactly as it was.
import { type Attributes, elementsOf } from "./xml";

const TAG = /<!--.*?-->|<(\/?)[^\s>/](?:"[^"]*"|'[^']*'|[^>"'])*>/gs;

export const attributesOf = (element: string): Attributes => elementsOf(Buffer.from(element))[0].attributes;

export function withAttribute(element: string, name: string, value: string | number): string {
  return element.replace(/^(<[^\s>/]+)([^>]*)/, (_, tag: string, rest: string) => {
    const [old, fresh] = [new RegExp(`\\s${name}=("[^"]*"|'[^']*')`), ` ${name}="${value}"`];
    return old.test(rest) ? tag + rest.replace(old, fresh) : tag + fresh + rest;
  });
}

const patternOf = (tag: string): RegExp => new RegExp(`<${tag}(\\s[^>]*?)?(?:/>|>(.*?)</${tag}>)`, "s");

/** The elements directly inside the first `tag`. */
export function childrenOf(xml: string, tag: string): string[] {
  const inner = patternOf(tag).exec(xml)?.[2] ?? "";
  const children: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: text, 1: closes, index } of inner.matchAll(TAG)) {
    if (text.startsWith("<!--")) continue;
    if (depth === 0) start = index;
    depth += closes ? -1 : text.endsWith("/>") ? 0 : 1;
    if (depth === 0) children.push(inner.slice(start, index + text.length));
  }
  return children;
}

/** Replaces what the first `tag` holds. A missing one goes before the first of `followers`, or else last. */
export function withChildren(
  xml: string,
  tag: string,
  children: readonly string[],
  followers: readonly string[] = [],
): string {
  const element = (attributes = ""): string => {
    const whole = `<${tag}${attributes}>${children.join("")}</${tag}>`;
    if (children.length === 0) return "";
    return /\scount=/.test(attributes) ? withAttribute(whole, "count", children.length) : whole;
  };
  if (patternOf(tag).test(xml)) return xml.replace(patternOf(tag), (_, attributes?: string) => element(attributes));
  return insertedBefore(xml, element(), followers);
}

/** Puts an element among the root's children, in the place that the schema gives it. */
function insertedBefore(xml: string, element: string, followers: readonly string[]): string {
  const found = followers.map((tag) => xml.search(new RegExp(`<${tag}[\\s/>]`))).filter((index) => index >= 0);
  const at = Math.min(xml.lastIndexOf("</"), ...found);
  return xml.slice(0, at) + element + xml.slice(at);
}

/** Some libraries write `<x:workbook>` for `<workbook>`. */
export function withoutRootPrefix(xml: string): string {
  const prefix = /<(?![?!])(?:(\w+):)?/.exec(xml)?.[1];
  if (!prefix) return xml;
  const bare = xml.replace(new RegExp(`(</?)${prefix}:`, "g"), "$1");
  const hasDefault = /\sxmlns=/.test(/<(?![?!])[^>]*/.exec(xml)![0]);
  return hasDefault ? bare : bare.replace(new RegExp(`\\sxmlns:${prefix}=("[^"]*"|'[^']*')`), "$& xmlns=$1");
}
