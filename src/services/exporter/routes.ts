import type { IncomingMessage, ServerResponse } from 'node:http';
import { messageOf, SnmpError } from '../../core/errors.js';
import { ForbiddenTarget } from '../../core/exporter/target.js';
import { withoutShortFlags } from '../../core/hints.js';
import { MAX_DELAY } from '../../core/time.js';
import { type ModuleResult, scrapePage } from '../../output/exporter/page.js';
import { configPage, homePage } from '../../output/exporter/summary.js';
import { type RequestHandler, sendMetrics, sendText } from '../http-server.js';
import type { Exporter } from './exporter.js';
import { InFlight, TooManyScrapes } from './in-flight.js';
import { readQuery, readTimeLimit, type ScrapeQuery } from './query.js';
import type { ExporterSettings } from './settings.js';

interface Route {
  readonly methods: readonly string[];
  answer(request: IncomingMessage, response: ServerResponse, query: URLSearchParams): Promise<void> | void;
}

const READING = ['GET', 'HEAD'];

export class Routes {
  readonly #exporter: Exporter;
  readonly #settings: ExporterSettings;
  readonly #inFlight: InFlight;
  readonly #routes: ReadonlyMap<string, Route>;

  constructor(exporter: Exporter, settings: ExporterSettings) {
    this.#exporter = exporter;
    this.#settings = settings;
    this.#inFlight = new InFlight(settings.maxScrapes);
    this.#routes = new Map<string, Route>([
      ['/', textRoute(() => homePage(exporter.config.modules, settings.telemetryPath))],
      ['/config', textRoute(() => configPage(exporter.config.modules))],
      ['/-/healthy', textRoute(() => 'Healthy\n')],
      ['/-/ready', textRoute(() => 'Ready\n')],
      [settings.telemetryPath, { methods: READING, answer: (...call) => this.#telemetry(call[0], call[1]) }],
      ['/-/reload', { methods: ['POST', 'PUT'], answer: (_, response) => this.#reload(response) }],
      ['/snmp', { methods: READING, answer: (...call) => this.#snmp(...call) }],
    ]);
  }

  readonly handle: RequestHandler = async (request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? '', 'http://exporter');
    const route = this.#routes.get(pathname);
    if (!route) return sendText(response, 404, 'There is no such page. Scrape /snmp?target=HOST.\n');
    if (route.methods.includes(request.method ?? '')) return route.answer(request, response, searchParams);
    response.setHeader('Allow', route.methods.join(', '));
    sendText(response, 405, `${route.methods[0]} method expected\n`);
  };

  #telemetry(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { telemetry, remembered } = this.#exporter;
    return sendMetrics(request, response, telemetry.families({ inFlight: this.#inFlight.count, remembered }));
  }

  #reload(response: ServerResponse): void {
    const failure = this.#exporter.reload();
    if (failure === undefined) sendText(response, 200, '');
    else sendText(response, 500, `failed to reload config: ${failure}\n`);
  }

  async #snmp(
    request: IncomingMessage,
    response: ServerResponse,
    parameters: URLSearchParams,
  ): Promise<void> {
    try {
      const query = readQuery(parameters, this.#exporter.config);
      const seconds = readTimeLimit(request.headers['x-prometheus-scrape-timeout-seconds']);
      await this.#inFlight.run(query.target, async () => {
        const results = await this.#scrape(query, seconds, response);
        await sendMetrics(request, response, scrapePage(results));
      });
    } catch (error) {
      if (response.headersSent) throw error;
      this.#fail(response, parameters, error);
    }
  }

  /** It ends when its time is up, or the client leaves. */
  async #scrape(
    query: ScrapeQuery,
    seconds: number | undefined,
    response: ServerResponse,
  ): Promise<ModuleResult[]> {
    const stop = new AbortController();
    const leave = (): void => stop.abort(new SnmpError('ABORTED', 'the client left before the scrape ended'));
    const expire = (): void => {
      const hint =
        'Check that the target answers to these credentials. If it is only slow, raise scrape_timeout.';
      stop.abort(
        new SnmpError('TIMEOUT', `the scrape timed out after ${Number(seconds?.toFixed(3))} s`, { hint }),
      );
    };
    const timer = seconds && setTimeout(expire, Math.min(seconds * 1000, MAX_DELAY));
    // With a listener, the server does not cut off a client that has been waiting for long.
    const stay = (): void => {};
    response.on('close', leave).on('timeout', stay);
    try {
      return await this.#exporter.scrape(query, stop.signal, this.#inFlight.turn(seconds));
    } catch (error) {
      // For the modules that are still being read.
      stop.abort(error);
      throw stop.signal.reason;
    } finally {
      clearTimeout(timer);
      response.off('close', leave).off('timeout', stay);
    }
  }

  #fail(response: ServerResponse, parameters: URLSearchParams, error: unknown): void {
    const { telemetry } = this.#exporter;
    const status = statusOf(error);
    if (status === 503) telemetry.refused++;
    else if (status === 500) telemetry.failed++;
    else telemetry.badRequests++;
    const err = messageOf(error);
    const fields = {
      target: parameters.get('target') ?? '',
      module: parameters.getAll('module').join(),
      err,
    };
    this.#settings.log(status === 500 ? 'info' : 'warn', 'Scrape failed', fields);
    const hint = error instanceof SnmpError ? withoutShortFlags(error.hint) : undefined;
    sendText(response, status, hint ? `${err}\n${hint}\n` : `${err}\n`);
  }
}

function textRoute(text: () => string): Route {
  return { methods: READING, answer: (_, response) => sendText(response, 200, text()) };
}

function statusOf(error: unknown): number {
  if (error instanceof ForbiddenTarget) return 403;
  if (error instanceof TooManyScrapes) return 503;
  return error instanceof SnmpError && ['INVALID_ARGUMENT', 'INVALID_ADDRESS'].includes(error.code)
    ? 400
    : 500;
}
