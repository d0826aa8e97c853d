import { asciiText } from '../formats/decode.ts';

const ZERO = 48;
const MINUS = 45;

/** Text built as bytes: millions of short strings would keep the collector busier than the conversion. */
export class AsciiBuffer {
  private readonly bytes = new Uint8Array(1 << 16);
  private length = 0;
  private readonly chunks: string[] = [];
  private total = 0;

  /** Characters so far. */
  get size(): number {
    return this.total + this.length;
  }

  character(code: number): void {
    if (this.length === this.bytes.length) this.flush();
    this.bytes[this.length++] = code;
  }

  text(text: string): void {
    for (let k = 0; k < text.length; k++) this.character(text.charCodeAt(k));
  }

  /** An integer of magnitude below 2^52. */
  integer(value: number): void {
    if (this.length + 20 > this.bytes.length) this.flush();
    if (value < 0) this.bytes[this.length++] = MINUS;
    const size = Math.abs(value);
    if (size < 1e8) return this.digits(size | 0, 1);
    const high = Math.floor(size / 1e8);
    this.digits(high | 0, 1);
    this.digits((size - high * 1e8) | 0, 8);
  }

  toString(): string {
    this.flush();
    return this.chunks.join('');
  }

  private digits(value: number, least: number): void {
    let count = 1;
    for (let power = 10; power <= value; power *= 10) count++;
    const first = this.length;
    this.length += Math.max(count, least);
    for (let at = this.length - 1, rest = value; at >= first; at--) {
      const tens = (rest / 10) | 0;
      this.bytes[at] = ZERO + rest - 10 * tens;
      rest = tens;
    }
  }

  private flush(): void {
    this.chunks.push(asciiText(this.bytes.subarray(0, this.length)));
    this.total += this.length;
    this.length = 0;
  }
}
