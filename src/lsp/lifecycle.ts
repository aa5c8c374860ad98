import { ErrorCodes, Message, type MessageStrategy, type MessageWriter } from 'vscode-languageserver/node';

/** Holds a session to the protocol's order: no work before `initialize`, and none after `shutdown`. */
export class Lifecycle implements MessageStrategy {
  #state: 'new' | 'running' | 'shut down' = 'new';
  readonly #writer: MessageWriter;

  constructor(writer: MessageWriter) {
    this.#writer = writer;
  }

  get isRunning(): boolean {
    return this.#state === 'running';
  }

  get isShutDown(): boolean {
    return this.#state === 'shut down';
  }

  handleMessage(message: Message, next: (message: Message) => void | Promise<void>): void | Promise<void> {
    if (Message.isRequest(message)) {
      const error = this.#refusalOf(message.method);
      if (error) return this.#writer.write({ jsonrpc: message.jsonrpc, id: message.id, error } as Message);
      if (message.method === 'initialize') this.#state = 'running';
      if (message.method === 'shutdown') this.#state = 'shut down';
    } else if (Message.isNotification(message) && !this.isRunning && message.method !== 'exit') return undefined;
    return next(message);
  }

  #refusalOf(method: string): { code: number; message: string } | undefined {
    if (this.isShutDown) return { code: ErrorCodes.InvalidRequest, message: 'The server has shut down' };
    if (this.isRunning || method === 'initialize') return undefined;
    return { code: ErrorCodes.ServerNotInitialized, message: 'The server is not initialized yet' };
  }
}
