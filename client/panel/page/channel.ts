import type { Question, Questions, ToPage } from "../messages";

declare function acquireVsCodeApi(): { postMessage(message: Question): void };

const extension = acquireVsCodeApi();
const unanswered = new Map<number, (answer: { value?: unknown; error?: string }) => void>();
let tickets = 0;

export function ask<K extends keyof Questions>(kind: K, params: Questions[K][0]): Promise<Questions[K][1]> {
  return new Promise((resolve, reject) => {
    unanswered.set(++tickets, ({ value, error }) =>
      error === undefined ? resolve(value as Questions[K][1]) : reject(new Error(error)),
    );
    extension.postMessage({ ticket: tickets, kind, params });
  });
}

export function listen(receive: (message: Exclude<ToPage, { kind: "answer" }>) => void): void {
  window.addEventListener("message", ({ data }: MessageEvent<ToPage>) => {
    if (data.kind !== "answer") return receive(data);
    unanswered.get(data.ticket)?.(data);
    unanswered.delete(data.ticket);
  });
}
