const CHUNK_BYTES = 1 << 18;
/** Up to this length, copying a text by hand is quicker than a call of the encoder. */
const SHORT_TEXT = 64;
/** A spreadsheet keeps all the digits of a smaller figure. */
const PLAIN_BELOW = 1e15;
const LONGEST_FIGURE = 32;
const FIRST_SURROGATE = 0xd800;
const BILLION = 1e9;
const [ZERO, MINUS] = [0x30, 0x2d];

const encoder = new TextEncoder();

/** Whether `Utf8Buffer.figure` can write a cell's value. */
export function isPlainFigure(units: number | bigint): units is number {
  return typeof units === "number" && Number.isInteger(units) && Math.abs(units) < PLAIN_BELOW;
}

/** Gathers a file's bytes into chunks. A million rows made as strings would spend most of their time being joined. */
export class Utf8Buffer {
  private bytes = new Uint8Array(1024);
  private length = 0;

  get isFull(): boolean {
    return this.length >= CHUNK_BYTES;
  }

  /** The bytes so far. The buffer is then empty. */
  take(): Uint8Array<ArrayBuffer> {
    const chunk = this.bytes.slice(0, this.length);
    this.length = 0;
    return chunk;
  }

  /** Bytes are copied several times as fast as text, so what repeats is encoded once. */
  put(source: Uint8Array, from = 0, to = source.length): void {
    const bytes = this.withRoom(to - from);
    let at = this.length;
    for (let i = from; i < to; i++) bytes[at++] = source[i];
    this.length = at;
  }

  text(text: string): void {
    const bytes = this.withRoom(3 * text.length);
    let at = this.length;
    let done = 0;
    for (const end = text.length > SHORT_TEXT ? 0 : text.length; done < end; done++) {
      const code = text.charCodeAt(done);
      if (code >= FIRST_SURROGATE) break;
      if (code >= 0x800) {
        bytes[at++] = 0xe0 | (code >> 12);
        bytes[at++] = 0x80 | ((code >> 6) & 0x3f);
      } else if (code >= 0x80) bytes[at++] = 0xc0 | (code >> 6);
      bytes[at++] = code >= 0x80 ? 0x80 | (code & 0x3f) : code;
    }
    if (done < text.length) at += encoder.encodeInto(text.slice(done), bytes.subarray(at)).written;
    this.length = at;
  }

  /** As `formatUnits` would, with the given decimal mark. */
  figure(units: number, decimals = 0, mark: "." | "," = "."): void {
    const bytes = this.withRoom(LONGEST_FIGURE + decimals);
    if (units < 0) bytes[this.length++] = MINUS;
    const size = Math.abs(units);
    let digits = 1;
    for (let power = 10; power <= size; power *= 10) digits++;
    digits = Math.max(digits, decimals + 1);
    let at = (this.length += digits + Number(decimals > 0));
    // Nine digits at a time fit the processor's integers.
    const high = Math.floor(size / BILLION);
    let rest = (size - high * BILLION) | 0;
    for (let place = 0; place < digits; place++) {
      if (place === 9) rest = high | 0;
      if (place === decimals && place > 0) bytes[--at] = mark.charCodeAt(0);
      const tens = (rest / 10) | 0;
      bytes[--at] = ZERO + rest - 10 * tens;
      rest = tens;
    }
  }

  /** Encodes each text once, and gives the function that puts it here by its number. A number past them puts nothing. */
  putterOf(texts: readonly string[]): (index: number) => void {
    const pool = new Utf8Buffer();
    const starts = new Int32Array(texts.length + 1);
    texts.forEach((text, index) => {
      pool.text(text);
      starts[index + 1] = pool.length;
    });
    const { bytes } = pool;
    return (index) => {
      if (index >= 0 && index < texts.length) this.put(bytes, starts[index], starts[index + 1]);
    };
  }

  private withRoom(more: number): Uint8Array {
    if (this.length + more > this.bytes.length) {
      const larger = new Uint8Array(2 * (this.length + more));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    return this.bytes;
  }
}
