import type { CopyUse } from "../ast/index.js";
import type { Position } from "../diagnostics/diagnostic.js";
import type { SourceFormat } from "./lines/formats.js";
import type { CompilerOptions, Token } from "./token.js";

export interface SourceFile {
  name: string;
  content: string | Uint8Array;
}

export interface CopybookRequest {
  /** As the COPY statement spells it. Its case does not count. */
  name: string;
  library?: string;
  /** What to add to the name, in order of preference. The bare name is `""`. */
  extensions: readonly string[];
  /** The COPY statement. */
  from: Position;
}

/** It may throw a `Refusal` to say why a name must not be looked up. */
export type CopybookResolver = (request: CopybookRequest) => SourceFile | undefined;

export interface ReadOptions {
  /** Detected if it is not given. */
  format?: SourceFormat;
  /** Detected if it is not given. */
  encoding?: string;
  compilerOptions?: CompilerOptions;
  copybooks?: CopybookResolver;
  /** @internal What a copybook that is not found may be a slip for, in upper case. */
  copybookNames?: () => Iterable<string>;
}

export interface SourceText {
  tokens: Token[];
  /** The comments after the last token. */
  closingComments: string[];
  copies: CopyUse[];
  /** What the codes 128 to 255 must stand for to hold the literals, where Latin-1 will not do. */
  codePage?: string;
}
