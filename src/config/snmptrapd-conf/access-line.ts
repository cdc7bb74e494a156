// The access directives of snmptrapd.conf(5) and snmpd.conf(5). The short ones, such as authCommunity, each
// stand for several rows of the tables that com2sec, group, view and setAccess fill one by one.
import { isAtLeast } from '../../core/protocol/message.js';
import { type Lookup, systemLookup } from '../../core/transport/resolve.js';
import { type AccessRules, type AccessScope, type Use, WHOLE_VIEW } from '../../core/traps/access/rules.js';
import { SENDER_FAMILIES, type SenderFamily } from '../../core/traps/access/senders.js';
import { wordsBeforeComment } from '../snmp-conf/config.js';
import type { Complain, Line } from '../snmp-conf/file.js';
import {
  readCommunity,
  readContext,
  readIsPrefix,
  readLevel,
  readModel,
  readName,
  readSubtree,
  readType,
  readTypes,
  readVersion,
  readViewMask,
} from './access-words.js';
import { formOf } from './directives.js';
import { fatalLine, type OidParser, problemOf, refuse } from './lines.js';
import { readSource } from './sources.js';

export interface AccessContext {
  readonly parseOid: OidParser;
  readonly complain: Complain;
  /** For sources that are host names. The system's resolver unless given. */
  readonly lookup?: Lookup | undefined;
}

type Types = readonly (Use | undefined)[];

const AGENT_ONLY: Types = [undefined];

/** Adds the rows of one line. */
export class RuleReader {
  readonly #rules: AccessRules;
  readonly #line: Line;
  /** For rows that the line does not name. It holds a line break, so no other line can name them. */
  readonly #ownName: string;
  readonly #context: AccessContext;
  #words: string[];
  #view: string | undefined;

  constructor(rules: AccessRules, line: Line, ownName: string, context: AccessContext) {
    this.#rules = rules;
    this.#line = line;
    this.#ownName = ownName;
    this.#context = context;
    this.#words = wordsBeforeComment(line.value);
  }

  async read(): Promise<void> {
    try {
      await this.#readDirective();
    } catch (error) {
      throw fatalLine(this.#line.place, problemOf(error));
    }
  }

  /** A view may be defined after its use, so this waits for the last line. */
  warnOfMissingView(): void {
    if (this.#view !== undefined && !this.#rules.hasView(this.#view))
      this.#warn(`no view line defines "${this.#view}", so the senders of this line are refused`);
  }

  #readDirective(): Promise<void> | void {
    switch (this.#line.name) {
      case 'authcommunity':
        return this.#community(readTypes(this.#next()), SENDER_FAMILIES);
      case 'rocommunity':
      case 'rwcommunity':
        return this.#community(AGENT_ONLY, [4]);
      case 'rocommunity6':
      case 'rwcommunity6':
        return this.#community(AGENT_ONLY, [6]);
      case 'authuser':
      case 'authgroup':
        return this.#userOrGroup(readTypes(this.#next()));
      case 'rouser':
      case 'rwuser':
        return this.#userOrGroup(AGENT_ONLY);
      case 'com2sec':
        return this.#com2sec(4);
      case 'com2sec6':
        return this.#com2sec(6);
      case 'com2secunix':
        return this.#com2sec('unix');
      case 'group':
        return this.#rules.addMember(this.#nextName(), readModel(this.#next()), this.#nextName());
      case 'view':
        return this.#viewFamily();
      case 'access':
        return this.#access();
      case 'setaccess':
        return this.#allow(this.#scope(), [readType(this.#next())], this.#nextName());
      case 'authaccess':
        return this.#authAccess();
    }
  }

  /** A context may end the line, but a community's notifications have no other than their own. */
  async #community(types: Types, families: readonly SenderFamily[]): Promise<void> {
    const name = this.#ownName;
    const model = readVersion(this.#option('-v'));
    const community = this.#next();
    await this.#addCommunity(community, this.#words.shift() ?? 'default', families, name, '');
    this.#rules.addMember(name, model, name);
    const scope = { group: name, model: 'any', level: 'noAuthNoPriv', context: '', isPrefix: true } as const;
    this.#allow(scope, types, this.#takeView());
  }

  #userOrGroup(types: Types): void {
    const model = readModel(this.#option('-s') ?? 'usm');
    const name = this.#nextName();
    const level = readLevel(this.#words.shift());
    const view = this.#takeView();
    const isGroup = this.#line.token === 'authgroup';
    if (!isGroup && this.#line.name === 'authgroup')
      this.#warn('as in snmptrapd, this names a user. For a group, write authgroup in lower case');
    const group = isGroup ? name : groupOfUser(name);
    if (!isGroup) this.#rules.addMember(group, model, name);
    this.#allow({ group, model, level, ...readContext(this.#words.shift() ?? '*') }, types, view);
  }

  #com2sec(family: SenderFamily): Promise<void> {
    const context = readName(this.#option('-Cn') ?? '');
    const [securityName, source, community] = [this.#nextName(), this.#next(), this.#next()];
    return this.#addCommunity(community, source, [family], securityName, context);
  }

  #viewFamily(): void {
    const [name, type, subtree] = [this.#nextName(), this.#next(), this.#next()];
    if (type !== 'included' && type !== 'excluded') refuse("a view's type is included or excluded");
    this.#rules.addView(name, {
      included: type === 'included',
      subtree: readSubtree(subtree, this.#context.parseOid),
      mask: readViewMask(this.#line.value.split(/\s+/).slice(3)),
    });
  }

  /** Its three views are an agent's. */
  #access(): void {
    const scope = this.#scope();
    if (this.#words.length < 3) this.#refuseAsShort();
    this.#rules.addEntry(scope);
  }

  /** snmptrapd reads neither quotes nor a comment in this one, and its model after the group. */
  #authAccess(): void {
    this.#words = this.#line.value.split(/\s+/);
    const [types, group] = [readTypes(this.#next()), this.#nextName()];
    if (group === '-s') this.#refuseAsShort();
    const model = readModel(this.#option('-s') ?? 'any');
    const view = this.#nextName();
    const level = readLevel(this.#words.shift());
    this.#allow({ group, model, level, ...readContext(this.#words.shift() ?? '') }, types, view);
  }

  async #addCommunity(
    text: string,
    source: string,
    families: readonly SenderFamily[],
    securityName: string,
    context: string,
  ): Promise<void> {
    const community = readCommunity(text);
    const { covered, denied } = await readSource(source, families, this.#context.lookup ?? systemLookup);
    for (const senders of covered)
      this.#rules.addCommunity({ community, senders, denied, securityName, context });
  }

  #allow(scope: AccessScope, types: Types, view: string): void {
    const entries = types.map((use) => this.#rules.allow(scope, use, view));
    if (!types.some(Boolean)) return;
    this.#view = view;
    if (!isAtLeast(entries[0]!.level, scope.level))
      this.#warn(
        `as in snmptrapd, this is merged with an earlier line, whose level applies: ${entries[0]!.level}`,
      );
  }

  /** `GROUP CONTEXT MODEL LEVEL exact|prefix` */
  #scope(): AccessScope {
    return {
      group: this.#nextName(),
      context: this.#nextName(),
      model: readModel(this.#next()),
      level: readLevel(this.#next()),
      isPrefix: readIsPrefix(this.#next()),
    };
  }

  /** `[OID | -V VIEW]`, as the name of a view. */
  #takeView(): string {
    const named = this.#option('-V');
    if (named !== undefined) return readName(named);
    if (this.#words.length === 0) return WHOLE_VIEW;
    const subtree = readSubtree(this.#next(), this.#context.parseOid);
    this.#rules.addView(this.#ownName, { included: true, subtree });
    return this.#ownName;
  }

  #option(flag: string): string | undefined {
    if (this.#words[0] !== flag) return undefined;
    this.#words.shift();
    return this.#next();
  }

  #next(): string {
    return this.#words.shift() ?? this.#refuseAsShort();
  }

  #nextName(): string {
    return readName(this.#next());
  }

  #refuseAsShort(): never {
    refuse(`the form is ${this.#line.token} ${formOf(this.#line.name)}`);
  }

  #warn(problem: string): void {
    this.#context.complain(this.#line.place, 'Warning', problem);
  }
}

/** snmptrapd's own name for it, so users whose names differ only in punctuation share their rules. */
function groupOfUser(name: string): string {
  return `grp${name.slice(0, 28).replace(/[^a-z\d]/gi, '_')}`;
}
