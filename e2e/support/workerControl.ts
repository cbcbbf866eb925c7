import type { Page } from "@playwright/test";

/**
 * Holds back the page's calls to one method of the worker, which makes that work last as long as a test needs.
 * Calls made before this are not affected, and neither is a `round.solve` that only brings back a saved plan.
 */
export async function holdCalls(page: Page, method: string) {
  const gate = await page.evaluateHandle((method) => {
    const post = Worker.prototype.postMessage;
    const gate = { held: [] as (() => void)[], restore: () => (Worker.prototype.postMessage = post) };
    Worker.prototype.postMessage = function (message, transfer) {
      const send = () => post.call(this, message, transfer);
      const restores = method === "round.solve" && message.argumentList?.[1]?.value?.certificate;
      if (message.path?.join(".") === method && !restores) gate.held.push(send);
      else send();
    };
    return gate;
  }, method);
  return {
    /** Waits until a call is being held. */
    caught: () => page.waitForFunction((gate) => gate.held.length > 0, gate),
    release: () =>
      gate.evaluate((gate) => {
        gate.restore();
        for (const send of gate.held.splice(0)) send();
      }),
  };
}

/** Has every worker answer calls to a method with an error, until the function that is given back is called. */
export async function failCalls(page: Page, method: string, message: string) {
  const restore = await page.evaluateHandle(
    ([method, message]) => {
      const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (call, transfer) {
        if (call.path?.join(".") !== method) return post.call(this, call, transfer);
        const value = { isError: true, value: { name: "RangeError", message } };
        const data = { id: call.id, type: "HANDLER", name: "throw", value };
        setTimeout(() => this.dispatchEvent(new MessageEvent("message", { data })));
      };
      return () => void (Worker.prototype.postMessage = post);
    },
    [method, message],
  );
  return () => restore.evaluate((restore) => restore());
}
