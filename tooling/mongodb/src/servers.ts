import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { MongoClient, type Document } from 'mongodb';

export interface Server {
  readonly address: string;
  readonly pid: number;
}

const HOW_TO_GET = `Install them, and put their folder on PATH:

  bash .ci/install-mongodb
  export PATH="$PWD/.mongodb/bin:$PATH"`;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function command({ address }: Pick<Server, 'address'>, what: Document): Promise<Document> {
  const options = { directConnection: true, serverSelectionTimeoutMS: 500 };
  const client = new MongoClient(`mongodb://${address}`, options);
  try {
    return await client.db('admin').command(what);
  } finally {
    await client.close();
  }
}

/** MongoDB servers on loopback. They end with this process, and their files go with them. */
export class Servers {
  readonly #folder: string;
  readonly #children: ChildProcess[] = [];

  constructor() {
    const absent = ['mongod', 'mongos'].filter((name) => spawnSync(name, ['--version']).error);
    if (absent.length > 0) {
      console.error(`Found no ${absent.join(' and no ')} on PATH. ${HOW_TO_GET}`);
      process.exit(1);
    }
    this.#folder = mkdtempSync(join(tmpdir(), 'mangler-mongodb-'));
    process.on('exit', () => {
      // Their data is thrown away, and a member of a cluster takes long to step down.
      for (const child of this.#children) child.kill('SIGKILL');
      rmSync(this.#folder, { recursive: true, force: true, maxRetries: 10 });
    });
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
      process.on(signal, () => process.exit(128 + constants.signals[signal]));
    }
  }

  /** Starts a server on its own. */
  lone(cacheGB = 0.25): Promise<Server> {
    return this.#mongod('lone', [], cacheGB);
  }

  /** Starts a config server, two shards and their router, and gives the router. */
  async cluster(): Promise<Server> {
    const [config, ...shards] = await Promise.all([
      this.#replicaSet('config', '--configsvr'),
      this.#replicaSet('one', '--shardsvr'),
      this.#replicaSet('two', '--shardsvr'),
    ]);
    const router = await this.#start('mongos', 'router', ['--configdb', config]);
    for (const shard of shards) await command(router, { addShard: shard });
    return router;
  }

  async #replicaSet(name: string, role: string): Promise<string> {
    const server = await this.#mongod(name, [role, '--replSet', name], 0.25);
    const members = [{ _id: 0, host: server.address }];
    await command(server, { replSetInitiate: { _id: name, members } });
    for (let tries = 0; !(await command(server, { hello: 1 })).isWritablePrimary; tries++) {
      if (tries > 600) throw new Error(`The replica set "${name}" chose no primary`);
      await sleep(100);
    }
    return `${name}/${server.address}`;
  }

  #mongod(name: string, args: string[], cacheGB: number): Promise<Server> {
    const data = join(this.#folder, name);
    mkdirSync(data);
    const storage = ['--dbpath', data, '--wiredTigerCacheSizeGB', String(cacheGB)];
    return this.#start('mongod', name, [...storage, ...args]);
  }

  async #start(program: string, name: string, args: string[]): Promise<Server> {
    const port = await freePort();
    const log = join(this.#folder, `${name}.log`);
    const listening = ['--bind_ip', '127.0.0.1', '--port', String(port), '--nounixsocket'];
    const child = spawn(program, [...listening, '--logpath', log, ...args], {
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    this.#children.push(child);
    child.unref();
    const server = { address: `127.0.0.1:${port}`, pid: child.pid! };
    for (let tries = 0; tries < 200 && child.exitCode === null && !child.signalCode; tries++) {
      if (await command(server, { ping: 1 }).catch(() => sleep(100))) return server;
    }
    const logged = readFileSync(log, { encoding: 'utf8', flag: 'a+' });
    throw new Error(`${program} did not start. Its log ends:\n${logged.slice(-2000)}`);
  }
}
