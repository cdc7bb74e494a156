// The library's public list. Every name here is a promise to all later releases.
/// <reference lib="esnext.disposable" preserve="true" />

export { Agent, type AgentCommunity, type AgentOptions, type AgentUser } from './core/agent/agent.js';
export { type AgentServer, type ServeOptions, serveAgent } from './core/agent/server.js';
export { connectAgent } from './core/agent/simulate.js';
export type { AgentRequest, Change, ObjectSource, Outcome, Refusal } from './core/agent/source.js';
export { type Column, ObjectTree, type Scalar, type Table } from './core/agent/tree.js';
export { BerReader } from './core/ber/reader.js';
export { BerWriter } from './core/ber/writer.js';
export { type ConnectOptions, connect } from './core/device/connect.js';
export { Device, type Reading, type Row } from './core/device/device.js';
export type { SetValue } from './core/device/set-value.js';
export { readArp, readDevice, readHealth, readMacs, readNeighbors, readPorts } from './core/device/topics.js';
export { DecodeError, type ErrorCode, SnmpError } from './core/errors.js';
export { type Hosts, parseHosts } from './core/fleet/hosts.js';
export { type AgentOutcome, type QueryAgentsOptions, queryAgents } from './core/fleet/query-agents.js';
export { type LoadOptions, loadMibs } from './core/mib/load.js';
export type { Mib, MibNode } from './core/mib/model.js';
export { resolveOid } from './core/mib/names/resolve.js';
export { Describer, type PlainValue, type VarbindRecord } from './core/mib/values/describer.js';
export { AgentError, type ErrorStatusName } from './core/protocol/error-status.js';
export {
  decodeMessage,
  encodeMessage,
  type Message,
  type SecurityLevel,
  type Version,
} from './core/protocol/message.js';
export { compareOids, formatOid, type Oid, type OidLike, parseOid } from './core/protocol/oid.js';
export type { Pdu } from './core/protocol/pdu.js';
export { isMissing, type Value, type Varbind } from './core/protocol/value.js';
export { loadRecording, parseRecording, type RecordingOptions } from './core/recording/load.js';
export type { Recording } from './core/recording/recording.js';
export { Client, type ClientOptions, openSession } from './core/session/client.js';
export type { RequestOptions, SessionOptions } from './core/session/options.js';
export type { BulkOptions, Session } from './core/session/session.js';
export type { ArpEntry } from './core/topics/arp.js';
export type { DeviceInfo } from './core/topics/device.js';
export type { MacEntry, MacOptions } from './core/topics/macs.js';
export type { Neighbor } from './core/topics/neighbors.js';
export type { Port, PortOptions } from './core/topics/ports.js';
export type { HealthReading } from './core/topics/probe.js';
export type { TopicOptions } from './core/topics/reader.js';
export {
  type Notification,
  parseNotification,
  type Received as ReceivedNotification,
} from './core/traps/notification.js';
export { openReceiver, type Receiver, type ReceiverOptions } from './core/traps/receiver.js';
export type { RefusedMessage } from './core/traps/refusals.js';
export type { AuthProtocol, PrivProtocol } from './core/usm/protocols.js';
export type { User } from './core/usm/user.js';
export { WalkMemory } from './core/walk/memory.js';
export { readTable, type TableOptions, type TableRecord } from './core/walk/read-table.js';
export { type WalkOptions, walk, walkBatches } from './core/walk/walk.js';
