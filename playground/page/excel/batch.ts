import { ExcelError, notEmulated } from "./errors";
import type { HostObject } from "./host-object";

const ActionType = { instantiate: 1, query: 2, method: 3, setProperty: 4, trace: 5 } as const;
const PathType = { workbook: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6, null: 7 } as const;

interface Call {
  Name: string;
  ArgumentInfo?: { Arguments?: unknown[]; ReferencedObjectPathIds?: number[] };
}

interface Action extends Call {
  Id: number;
  ActionType: number;
  ObjectPathId: number;
  QueryInfo?: { Select?: string[]; Expand?: string[] };
}

interface ObjectPath extends Call {
  ObjectPathType: number;
  ParentObjectPathId: number;
}

/** What one `context.sync()` sends: the actions in order, and how to reach the objects that they act on. */
export interface Batch {
  Actions: Action[];
  ObjectPaths: Record<number, ObjectPath>;
}

/** The objects that a batch can start from. */
export interface Roots {
  readonly workbook: HostObject;
  readonly services: Readonly<Record<string, HostObject>>;
  readonly references: Map<string, HostObject>;
}

export const touchesWorkbook = (batch: Batch): boolean =>
  Object.values(batch.ObjectPaths).some(
    ({ ObjectPathType }) => ObjectPathType === PathType.workbook || ObjectPathType === PathType.reference,
  );

export const callsIn = ({ Actions, ObjectPaths }: Batch): string[] =>
  [...new Set([...Object.values(ObjectPaths), ...Actions].map(({ Name }) => Name))].filter(Boolean);

/** Runs the actions until one fails. As in Excel, those before it stay done. */
export function runBatch(batch: Batch, roots: Roots): object {
  const resolved = new Map<number, HostObject | null>();

  const argumentsOf = ({ ArgumentInfo: info }: Call): unknown[] =>
    (info?.Arguments ?? []).map((literal, index) => {
      const pathId = info?.ReferencedObjectPathIds?.[index];
      // An omitted argument travels as null, and must still trigger a parameter's default.
      return pathId ? objectAt(pathId) : (literal ?? undefined);
    });

  function objectAt(pathId: number): HostObject | null {
    if (!resolved.has(pathId)) resolved.set(pathId, follow(batch.ObjectPaths[pathId]) as HostObject | null);
    return resolved.get(pathId) ?? null;
  }

  function follow(path: ObjectPath): unknown {
    switch (path.ObjectPathType) {
      case PathType.workbook:
        return roots.workbook;
      case PathType.service:
        if (!(path.Name in roots.services)) throw notEmulated(path.Name);
        return roots.services[path.Name];
      case PathType.method:
        return invoke(objectAt(path.ParentObjectPathId), path.Name, argumentsOf(path));
      case PathType.property:
        return member(objectAt(path.ParentObjectPathId), path.Name);
      case PathType.indexer:
        return invoke(objectAt(path.ParentObjectPathId), "getItem", argumentsOf(path));
      case PathType.reference:
        return roots.references.get(path.Name);
      case PathType.null:
        return null;
      default:
        throw notEmulated(`object paths of type ${path.ObjectPathType}`);
    }
  }

  function perform(action: Action): unknown {
    const target = objectAt(action.ObjectPathId);
    switch (action.ActionType) {
      case ActionType.instantiate:
        if (!target?.keptByReference) return target && identity(target);
        return { _ReferenceId: keep(target, roots.references) };
      case ActionType.query:
        return target && load(target, action.QueryInfo?.Select ?? [], action.QueryInfo?.Expand ?? []);
      case ActionType.method:
        // Instantiating an object has already kept it.
        return action.Name === "_KeepReference" ? null : invoke(target, action.Name, argumentsOf(action));
      case ActionType.setProperty:
        return assign(target, action.Name, argumentsOf(action)[0]);
      default:
        throw notEmulated(`actions of type ${action.ActionType}`);
    }
  }

  const Results: { ActionId: number; Value: unknown }[] = [];
  const TraceIds: number[] = [];
  for (const [ActionIndex, action] of batch.Actions.entries()) {
    try {
      const isTrace = action.ActionType === ActionType.trace;
      if (isTrace) TraceIds.push(action.Id);
      Results.push({ ActionId: action.Id, Value: isTrace ? null : (perform(action) ?? null) });
    } catch (error) {
      const Code = error instanceof ExcelError ? error.code : "GeneralException";
      const Message = error instanceof Error ? error.message : String(error);
      return { Error: { Code, Message, Location: action.Name, ActionIndex }, ProcessedResults: { Results }, TraceIds };
    }
  }
  return { Results, TraceIds };
}

function keep(object: HostObject, references: Roots["references"]): string {
  const id = crypto.randomUUID();
  references.set(id, object);
  return id;
}

const identity = ({ itemKey, id }: HostObject): Record<string, unknown> =>
  id === undefined ? { _Id: itemKey } : { Id: id };

/** Answers `load`, whose paths may lead through other objects, as in "format/font/bold". */
function load(object: HostObject, select: readonly string[], expand: readonly string[] = []): object {
  if (object.items) {
    // office.js drops "items/" from paths given as one string, but not from those in a list.
    const ofItem = select.map((path) => path.replace(/^items\//, ""));
    return { _Items: object.items.map((item) => load(item, ofItem, expand)) };
  }

  const paths = [...(select.length > 0 ? select : ["*"]), ...expand]
    .flatMap((path) => (path === "*" ? (object.scalars ?? []) : path))
    .map((path) => path.split(/[/.]/))
    .filter(([name]) => name !== "isNullObject");
  const loaded = identity(object);
  for (const name of new Set(paths.map(([first]) => first))) {
    const value = member(object, name);
    const onward = paths.filter(([first]) => first === name).map(([, ...rest]) => rest.join("/") || "*");
    loaded[name[0].toUpperCase() + name.slice(1)] = isHostObject(value) ? load(value, onward) : value;
  }
  return loaded;
}

const isHostObject = (value: unknown): value is HostObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function locate(object: HostObject | null, wireName: string): [owner: HostObject, name: string] {
  if (!object) throw new ExcelError("InvalidObjectPath", `Cannot use ${wireName} of a null object.`);
  const name = wireName[0].toLowerCase() + wireName.slice(1);
  if (!(name in object)) throw notEmulated(name);
  return [object, name];
}

function member(object: HostObject | null, wireName: string): unknown {
  const [owner, name] = locate(object, wireName);
  const value = owner[name];
  if (value === undefined) throw notEmulated(`reading ${name}`);
  return value;
}

function invoke(object: HostObject | null, wireName: string, parameters: unknown[]): unknown {
  const [owner, name] = locate(object, wireName);
  return (owner[name] as (...parameters: unknown[]) => unknown)(...parameters);
}

function assign(object: HostObject | null, wireName: string, value: unknown): void {
  const [owner, name] = locate(object, wireName);
  if (!Object.getOwnPropertyDescriptor(owner, name)?.set) throw notEmulated(`setting ${name}`);
  owner[name] = value;
}
