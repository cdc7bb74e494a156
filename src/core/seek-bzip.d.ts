// The package ships no types. This is the part of its README's interface that we use.
declare module 'seek-bzip' {
  interface Input {
    readByte(): number;
    read(buffer: Uint8Array, offset: number, length: number): number;
  }
  interface Output {
    writeByte(byte: number): void;
  }
  const bzip2: { decode(input: Input, output: Output): void };
  export default bzip2;
}
