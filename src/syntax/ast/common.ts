import type { Span } from '../../source/span.js';

export interface Identifier extends Span {
  readonly kind: 'identifier';
  /** Without backticks. */
  readonly text: string;
  readonly quoted: boolean;
  /** Holds a placeholder with no known value; `text` then has the placeholder as written. */
  readonly templated: boolean;
}

/** A dotted name. `{{ ref('t') }}` has the one part `t`, and `{{ source('s', 't') }}` the parts `s` and `t`. */
export interface Name extends Span {
  readonly kind: 'name';
  readonly parts: readonly Identifier[];
  readonly dbt?: 'ref' | 'source' | undefined;
}

/** A key or value of an option, quoted or not. The span includes any quotes. */
export interface Text extends Span {
  readonly kind: 'text';
  readonly value: string;
  readonly quoted: boolean;
  /** Holds a placeholder with no known value. */
  readonly templated: boolean;
}

export interface Option extends Span {
  readonly kind: 'option';
  readonly key: Text;
  readonly value: Text;
}

/** `WITH (…)`, from the keyword to the closing parenthesis. */
export interface OptionList extends Span {
  readonly kind: 'option-list';
  readonly options: readonly Option[];
}

/** `NAME`, `NAME(a, b)` or `NAME('k' = 'v')`. */
export interface Hint extends Span {
  readonly kind: 'hint';
  /** Upper case. */
  readonly name: string;
  readonly options: readonly Option[];
  readonly list: readonly Text[];
}

/** A whole hint comment, delimiters included. */
export interface HintBlock extends Span {
  readonly kind: 'hint-block';
  readonly hints: readonly Hint[];
}

export interface DataType extends Span {
  readonly kind: 'data-type';
  /**
   * Upper case, with synonyms folded: INTEGER is INT, NUMERIC and DEC are DECIMAL, DOUBLE PRECISION is DOUBLE,
   * TIMESTAMP WITH LOCAL TIME ZONE is TIMESTAMP_LTZ, `t ARRAY` is ARRAY. STRING and BYTES stay. A placeholder is
   * UNKNOWN, and so is a type with a placeholder for its length or precision.
   */
  readonly name: string;
  /** Length, or precision and scale. */
  readonly parameters: readonly number[];
  /** The element of an ARRAY or MULTISET; the key and value of a MAP. */
  readonly elements: readonly DataType[];
  readonly fields: readonly RowField[];
  readonly notNull: boolean;
}

export interface RowField extends Span {
  readonly kind: 'row-field';
  readonly name: Identifier;
  readonly type: DataType;
}
