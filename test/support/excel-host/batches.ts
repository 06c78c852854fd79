// Carries out the batches that Office.js sends: a list of actions on a graph of object paths.
import { checkAssignment, memberOf } from "./api-reference";
import { Refusal } from "./areas";
import { CLEARS_UNDO, type Faults, requireAllowed } from "./faults";
import type { Workbook } from "./workbook";
import { workbookObject } from "./workbook-objects";

const ACTION = { instantiate: 1, query: 2, method: 3, set: 4 };
const PATH = { global: 1, method: 3, property: 4, indexer: 5, reference: 6, null: 7 };

/** What Office.js calls on its own account: to track ranges, to set a large one in parts, and to open a workbook. */
const TRACKING = ["_KeepReference", "_RemoveReference", "_RemoveAllReferences"];
const UNLISTED = {
  "Range._ValidateArraySize": "",
  "Range.getRow": "Range",
  "Range.getBoundingRect": "Range",
  "Application.createWorkbook": "WorkbookCreated",
  "WorkbookCreated.open": "",
};

/** Members whose name in a batch is not their name in the API. */
const WIRE_NAMES = { Gridlines: "showGridlines" };

const camel = (name) => WIRE_NAMES[name] ?? name[0].toLowerCase() + name.slice(1);
const pascal = (name) => name[0].toUpperCase() + name.slice(1);

export const onlyTracks = ({ Actions, ObjectPaths }) =>
  Actions.every(({ ActionType, Name, ObjectPathId }) =>
    ActionType === ACTION.instantiate ? ObjectPaths[ObjectPathId].Name !== "Add" : TRACKING.includes(Name),
  );

export class Batches {
  /** Each member that has been used, such as "Range.values", and its requirement set. */
  readonly used = new Map<string, string>();
  private readonly references = new Map();
  private paths;
  private resolved: Map<number, { type: string; object }>;

  constructor(
    private readonly workbook: Workbook,
    private readonly newestMinor: number,
    private readonly faults: Faults,
  ) {}

  /** Like Excel, it stops at the first action that fails, and undoes nothing. `failAt` makes that action fail. */
  run({ Actions, ObjectPaths }, failAt?: number) {
    this.paths = ObjectPaths;
    this.resolved = new Map();
    const Results = [];
    for (const [index, action] of Actions.entries()) {
      try {
        if (index === failAt)
          throw new Refusal("GeneralException", "There was an internal error while processing the request.");
        const Value = this.act(action);
        if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
      } catch (error) {
        const { code = "StandInFault", message } = error;
        return { Error: { Code: code, Message: message, ActionIndex: index }, ProcessedResults: { Results } };
      }
    }
    return { Results };
  }

  private act(action) {
    if (TRACKING.includes(action.Name)) return undefined;
    const target = this.resolve(action.ObjectPathId);
    if (action.ActionType === ACTION.instantiate) return target.object && this.identity(target);
    if (action.ActionType === ACTION.query) return target.object && this.query(target, action.QueryInfo.Select ?? []);
    if (action.ActionType === ACTION.method) return this.call(target, action.Name, action.ArgumentInfo).object;
    if (action.ActionType !== ACTION.set)
      throw new Refusal("NotImplemented", `Action ${action.ActionType} is unknown.`);
    const [name, [value]] = [camel(action.Name), action.ArgumentInfo.Arguments];
    this.member(target, name);
    checkAssignment(target.type, name, value);
    this.beforeChange(`${target.type}.${name}`);
    target.object[name] = value;
  }

  /** Before a property is set or a method is called. */
  private beforeChange(member: string) {
    requireAllowed(member, this.faults);
    if (CLEARS_UNDO.includes(member)) this.workbook.undoClearedBy.push(member);
  }

  /** What lets Office.js find the object again in a later batch. */
  private identity(target) {
    if (target.type === "Range") {
      const _ReferenceId = `range ${this.references.size}`;
      this.references.set(_ReferenceId, target);
      return { _ReferenceId };
    }
    const id = Object.hasOwn(target.object, "id") ? target.object.id : undefined;
    return target.type === "Setting" ? { _Id: id } : { Id: id };
  }

  private query(target, selected: string[]) {
    const names = selected.filter((name) => !name.startsWith("_")).map((name) => name.replace(/^items\//i, ""));
    if (!target.type.endsWith("Collection")) {
      const loaded = names.map((name) => [pascal(name), this.read(target, camel(name)).object]);
      return { ...this.identity(target), ...Object.fromEntries(loaded) };
    }
    const type = memberOf(target.type, target.type === "RangeCollection" ? "getItemAt" : "getItem").child;
    return { _Items: target.object.items.map((object) => this.query({ type, object }, names)) };
  }

  private member({ type, object }, name) {
    const path = `${type}.${name}`;
    if (path in UNLISTED) return { child: UNLISTED[path] };
    const member = memberOf(type, name, this.newestMinor);
    if (!object) throw new Refusal("InvalidObjectPath", `${path} was used on a null object.`);
    if (!(name in object)) throw new Refusal("NotImplemented", `The stand-in for Excel has no ${path}.`);
    this.used.set(path, `1.${member.minor}`);
    return member;
  }

  private read(target, name) {
    return { type: this.member(target, name).child, object: target.object[name] };
  }

  private call(target, name, { Arguments = [], ReferencedObjectPathIds = [] } = {}) {
    const args = Arguments.map((value, index) => {
      const path = ReferencedObjectPathIds[index];
      return path ? this.resolve(path).object : (value ?? undefined);
    });
    const type = this.member(target, camel(name)).child;
    this.beforeChange(`${target.type}.${camel(name)}`);
    return { type, object: target.object[camel(name)](...args) };
  }

  private resolve(id: number) {
    if (!this.resolved.has(id)) this.resolved.set(id, this.follow(this.paths[id]));
    return this.resolved.get(id);
  }

  private follow({ ObjectPathType: kind, ParentObjectPathId, Name, ArgumentInfo }) {
    if (kind === PATH.global) return { type: "Workbook", object: workbookObject(this.workbook) };
    if (kind === PATH.reference) return this.references.get(Name);
    if (kind === PATH.null) return { type: "", object: null };
    const parent = this.resolve(ParentObjectPathId);
    if (kind === PATH.property) return this.read(parent, camel(Name));
    return this.call(parent, kind === PATH.indexer ? "GetItem" : Name, ArgumentInfo);
  }
}
