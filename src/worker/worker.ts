import { expose } from 'comlink';
import { Service } from './service.ts';

const HEARTBEAT_MS = 10_000;

expose(new Service());
setInterval(() => postMessage('alive'), HEARTBEAT_MS);
