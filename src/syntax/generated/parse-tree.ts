// Generated from grammar/ by `npm run generate`. Do not edit.
import { RuleNode } from '../parser/rule-node.js';

export class Context extends RuleNode {
  query() { return this.child(67, 0); }
  insert() { return this.child(1, 0); }
  create() { return this.child(11, 0); }
  replaceTable() { return this.child(12, 0); }
  alter() { return this.child(46, 0); }
  drop() { return this.child(57, 0); }
  use() { return this.child(58, 0); }
  setOption() { return this.child(59, 0); }
  resetOption() { return this.child(60, 0); }
  explain() { return this.child(9, 0); }
  compile() { return this.child(8, 0); }
  execute() { return this.child(5, 0); }
  beginSet() { return this.child(7, 0); }
  otherStatement() { return this.child(61, 0); }
  name(i?: number) { return i === undefined && (this.id === 50 || this.id === 65 || this.id === 142 || this.id === 167) ? this.every(166) : this.child(166, i ?? 0); }
  hints() { return this.child(90, 0); }
  partitionSpec(i?: number) { return i === undefined && (this.id === 56) ? this.every(3) : this.child(3, i ?? 0); }
  nameList() { return this.child(167, 0); }
  onConflict() { return this.child(2, 0); }
  partitionValue(i?: number) { return i === undefined && (this.id === 3) ? this.every(4) : this.child(4, i ?? 0); }
  identifier(i?: number) { return i === undefined && (this.id === 58 || this.id === 61 || this.id === 119 || this.id === 166 || this.id === 168) ? this.every(169) : this.child(169, i ?? 0); }
  arithmetic() { return this.child(115, 0); }
  statementSet() { return this.child(6, 0); }
  string() { return this.child(132, 0); }
  ifNotExists() { return this.child(40, 0); }
  batchChange() { return this.child(62, 0); }
  explainDetail(i?: number) { return i === undefined && (this.id === 9) ? this.every(10) : this.child(10, i ?? 0); }
  createTable() { return this.child(13, 0); }
  createView() { return this.child(32, 0); }
  createCatalog() { return this.child(33, 0); }
  createDatabase() { return this.child(34, 0); }
  createModel() { return this.child(38, 0); }
  createFunction() { return this.child(35, 0); }
  createConnection() { return this.child(39, 0); }
  tableElements(i?: number) { return i === undefined && (this.id === 38) ? this.every(14) : this.child(14, i ?? 0); }
  comment() { return this.child(42, 0); }
  distributedBy() { return this.child(22, 0); }
  partitionedBy() { return this.child(25, 0); }
  hiveClause(i?: number) { return i === undefined && (this.id === 13) ? this.every(30) : this.child(30, i ?? 0); }
  usingConnection() { return this.child(26, 0); }
  withOptions(i?: number) { return i === undefined && (this.id === 56) ? this.every(43) : this.child(43, i ?? 0); }
  refreshClause(i?: number) { return i === undefined && (this.id === 13) ? this.every(29) : this.child(29, i ?? 0); }
  like() { return this.child(27, 0); }
  tableElement(i?: number) { return i === undefined && (this.id === 14) ? this.every(15) : this.child(15, i ?? 0); }
  watermark() { return this.child(18, 0); }
  tableConstraint() { return this.child(20, 0); }
  column(i?: number) { return i === undefined && (this.id === 25) ? this.every(16) : this.child(16, i ?? 0); }
  expression(i?: number) { return i === undefined && (this.id === 65 || this.id === 73 || this.id === 121 || this.id === 122 || this.id === 123 || this.id === 128 || this.id === 129 || this.id === 141 || this.id === 147 || this.id === 151 || this.id === 153) ? this.every(114) : this.child(114, i ?? 0); }
  dataType(i?: number) { return i === undefined && (this.id === 162) ? this.every(159) : this.child(159, i ?? 0); }
  metadata() { return this.child(17, 0); }
  columnConstraint() { return this.child(19, 0); }
  enforcement() { return this.child(21, 0); }
  identifierList() { return this.child(168, 0); }
  buckets() { return this.child(23, 0); }
  bucketCount() { return this.child(24, 0); }
  count(i?: number) { return i === undefined && (this.id === 163) ? this.every(80) : this.child(80, i ?? 0); }
  likeOption(i?: number) { return i === undefined && (this.id === 27) ? this.every(28) : this.child(28, i ?? 0); }
  interval() { return this.child(133, 0); }
  orderItem(i?: number) { return i === undefined && (this.id === 30 || this.id === 74 || this.id === 143) ? this.every(75) : this.child(75, i ?? 0); }
  string_(i?: number) { return i === undefined && (this.id === 30 || this.id === 31 || this.id === 45 || this.id === 55 || this.id === 56 || this.id === 59 || this.id === 162) ? this.every(132) : this.child(132, i ?? 0); }
  optionList() { return this.child(44, 0); }
  hiveDelimiter(i?: number) { return i === undefined && (this.id === 30) ? this.every(31) : this.child(31, i ?? 0); }
  functionBody() { return this.child(36, 0); }
  resource(i?: number) { return i === undefined && (this.id === 36) ? this.every(37) : this.child(37, i ?? 0); }
  optionText(i?: number) { return i === undefined && (this.id === 36) ? this.every(93) : this.child(93, i ?? 0); }
  option(i?: number) { return i === undefined && (this.id === 44) ? this.every(45) : this.child(45, i ?? 0); }
  alterTable() { return this.child(47, 0); }
  alterView() { return this.child(48, 0); }
  setOptions() { return this.child(54, 0); }
  resetOptions() { return this.child(55, 0); }
  renameTo() { return this.child(49, 0); }
  ifExists() { return this.child(41, 0); }
  renameColumn() { return this.child(50, 0); }
  addOrModify() { return this.child(51, 0); }
  dropColumns() { return this.child(53, 0); }
  otherTableChange() { return this.child(56, 0); }
  placedElement(i?: number) { return i === undefined && (this.id === 51) ? this.every(52) : this.child(52, i ?? 0); }
  show() { return this.child(63, 0); }
  objectKind() { return this.child(64, 0); }
  callArguments() { return this.child(140, 0); }
  tableAlias() { return this.child(100, 0); }
  whereClause() { return this.child(83, 0); }
  assignments() { return this.child(65, 0); }
  tableSource() { return this.child(97, 0); }
  mergeAction(i?: number) { return i === undefined && (this.id === 62) ? this.every(66) : this.child(66, i ?? 0); }
  values() { return this.child(73, 0); }
  subquery() { return this.child(71, 0); }
  queryTerm(i?: number) { return i === undefined && (this.id === 67) ? this.every(70) : this.child(70, i ?? 0); }
  withClause() { return this.child(68, 0); }
  setOperator(i?: number) { return i === undefined && (this.id === 67) ? this.every(72) : this.child(72, i ?? 0); }
  orderBy() { return this.child(74, 0); }
  limit() { return this.child(77, 0); }
  offset() { return this.child(78, 0); }
  fetch() { return this.child(79, 0); }
  commonTable(i?: number) { return i === undefined && (this.id === 68) ? this.every(69) : this.child(69, i ?? 0); }
  select() { return this.child(81, 0); }
  direction() { return this.child(76, 0); }
  selectItem(i?: number) { return i === undefined && (this.id === 81) ? this.every(82) : this.child(82, i ?? 0); }
  joinedTables() { return this.child(94, 0); }
  groupBy() { return this.child(84, 0); }
  having() { return this.child(86, 0); }
  windowClause() { return this.child(87, 0); }
  qualify() { return this.child(89, 0); }
  groupItem(i?: number) { return i === undefined && (this.id === 84 || this.id === 85) ? this.every(85) : this.child(85, i ?? 0); }
  namedWindow(i?: number) { return i === undefined && (this.id === 87) ? this.every(88) : this.child(88, i ?? 0); }
  window() { return this.child(146, 0); }
  hint(i?: number) { return i === undefined && (this.id === 90) ? this.every(91) : this.child(91, i ?? 0); }
  hintOption(i?: number) { return i === undefined && (this.id === 91) ? this.every(92) : this.child(92, i ?? 0); }
  join(i?: number) { return i === undefined && (this.id === 94) ? this.every(95) : this.child(95, i ?? 0); }
  joinKeywords() { return this.child(96, 0); }
  snapshot() { return this.child(99, 0); }
  matchRecognize() { return this.child(105, 0); }
  pivot() { return this.child(102, 0); }
  tableSample() { return this.child(101, 0); }
  unnest() { return this.child(98, 0); }
  expressionList(i?: number) { return i === undefined && (this.id === 101) ? this.every(123) : this.child(123, i ?? 0); }
  pivotColumns(i?: number) { return i === undefined && (this.id === 102) ? this.every(103) : this.child(103, i ?? 0); }
  pivotItem(i?: number) { return i === undefined && (this.id === 102) ? this.every(104) : this.child(104, i ?? 0); }
  operand(i?: number) { return i === undefined && (this.id === 114 || this.id === 115) ? this.every(118) : this.child(118, i ?? 0); }
  patternGroup() { return this.child(108, 0); }
  definition(i?: number) { return i === undefined && (this.id === 105) ? this.every(113) : this.child(113, i ?? 0); }
  partitionBy() { return this.child(147, 0); }
  measure(i?: number) { return i === undefined && (this.id === 105) ? this.every(106) : this.child(106, i ?? 0); }
  afterMatch() { return this.child(107, 0); }
  subset(i?: number) { return i === undefined && (this.id === 105) ? this.every(112) : this.child(112, i ?? 0); }
  pattern(i?: number) { return i === undefined && (this.id === 110) ? this.every(109) : this.child(109, i ?? 0); }
  patternFactor(i?: number) { return i === undefined && (this.id === 109) ? this.every(110) : this.child(110, i ?? 0); }
  quantifier() { return this.child(111, 0); }
  infix(i?: number) { return i === undefined && (this.id === 114) ? this.every(116) : this.child(116, i ?? 0); }
  postfix(i?: number) { return i === undefined && (this.id === 114) ? this.every(117) : this.child(117, i ?? 0); }
  reference() { return this.child(119, 0); }
  invocation() { return this.child(137, 0); }
  subscript() { return this.child(121, 0); }
  selector(i?: number) { return i === undefined && (this.id === 118) ? this.every(120) : this.child(120, i ?? 0); }
  literal() { return this.child(131, 0); }
  builtinCall() { return this.child(150, 0); }
  parenthesized() { return this.child(122, 0); }
  specialCall() { return this.child(151, 0); }
  cast() { return this.child(127, 0); }
  caseExpression() { return this.child(128, 0); }
  collection() { return this.child(124, 0); }
  exists() { return this.child(126, 0); }
  jdbcEscape() { return this.child(130, 0); }
  reservedUnit(i?: number) { return i === undefined && (this.id === 122) ? this.every(135) : this.child(135, i ?? 0); }
  rowItem(i?: number) { return i === undefined && (this.id === 124) ? this.every(125) : this.child(125, i ?? 0); }
  intervalUnits() { return this.child(134, 0); }
  caseBranch(i?: number) { return i === undefined && (this.id === 128) ? this.every(129) : this.child(129, i ?? 0); }
  precision(i?: number) { return i === undefined && (this.id === 134) ? this.every(163) : this.child(163, i ?? 0); }
  callClauses() { return this.child(138, 0); }
  nullTreatment() { return this.child(144, 0); }
  within(i?: number) { return i === undefined && (this.id === 138) ? this.every(139) : this.child(139, i ?? 0); }
  filter() { return this.child(145, 0); }
  argument(i?: number) { return i === undefined && (this.id === 140) ? this.every(141) : this.child(141, i ?? 0); }
  tablePartition() { return this.child(142, 0); }
  tableOrder() { return this.child(143, 0); }
  frame() { return this.child(148, 0); }
  frameBound(i?: number) { return i === undefined && (this.id === 148) ? this.every(149) : this.child(149, i ?? 0); }
  timeUnit() { return this.child(136, 0); }
  trimSide() { return this.child(152, 0); }
  jsonFormat(i?: number) { return i === undefined && (this.id === 151) ? this.every(154) : this.child(154, i ?? 0); }
  jsonReturning() { return this.child(155, 0); }
  jsonWrapper() { return this.child(156, 0); }
  jsonBehavior(i?: number) { return i === undefined && (this.id === 151) ? this.every(157) : this.child(157, i ?? 0); }
  jsonEntry(i?: number) { return i === undefined && (this.id === 151) ? this.every(153) : this.child(153, i ?? 0); }
  jsonNulls() { return this.child(158, 0); }
  baseType() { return this.child(162, 0); }
  nullability() { return this.child(161, 0); }
  collectionSuffix(i?: number) { return i === undefined && (this.id === 159) ? this.every(160) : this.child(160, i ?? 0); }
  rowField(i?: number) { return i === undefined && (this.id === 162) ? this.every(164) : this.child(164, i ?? 0); }
  structField(i?: number) { return i === undefined && (this.id === 162) ? this.every(165) : this.child(165, i ?? 0); }
}

export type ParseTree =
  | StatementContext
  | InsertContext
  | OnConflictContext
  | PartitionSpecContext
  | PartitionValueContext
  | ExecuteContext
  | StatementSetContext
  | BeginSetContext
  | CompileContext
  | ExplainContext
  | ExplainDetailContext
  | CreateContext
  | ReplaceTableContext
  | CreateTableContext
  | TableElementsContext
  | TableElementContext
  | ColumnContext
  | MetadataContext
  | WatermarkContext
  | ColumnConstraintContext
  | TableConstraintContext
  | EnforcementContext
  | DistributedByContext
  | BucketsContext
  | BucketCountContext
  | PartitionedByContext
  | UsingConnectionContext
  | LikeContext
  | LikeOptionContext
  | RefreshClauseContext
  | HiveClauseContext
  | HiveDelimiterContext
  | CreateViewContext
  | CreateCatalogContext
  | CreateDatabaseContext
  | CreateFunctionContext
  | FunctionBodyContext
  | ResourceContext
  | CreateModelContext
  | CreateConnectionContext
  | IfNotExistsContext
  | IfExistsContext
  | CommentContext
  | WithOptionsContext
  | OptionListContext
  | OptionContext
  | AlterContext
  | AlterTableContext
  | AlterViewContext
  | RenameToContext
  | RenameColumnContext
  | AddOrModifyContext
  | PlacedElementContext
  | DropColumnsContext
  | SetOptionsContext
  | ResetOptionsContext
  | OtherTableChangeContext
  | DropContext
  | UseContext
  | SetOptionContext
  | ResetOptionContext
  | OtherStatementContext
  | BatchChangeContext
  | ShowContext
  | ObjectKindContext
  | AssignmentsContext
  | MergeActionContext
  | QueryContext
  | WithClauseContext
  | CommonTableContext
  | QueryTermContext
  | SubqueryContext
  | SetOperatorContext
  | ValuesContext
  | OrderByContext
  | OrderItemContext
  | DirectionContext
  | LimitContext
  | OffsetContext
  | FetchContext
  | CountContext
  | SelectContext
  | SelectItemContext
  | WhereClauseContext
  | GroupByContext
  | GroupItemContext
  | HavingContext
  | WindowClauseContext
  | NamedWindowContext
  | QualifyContext
  | HintsContext
  | HintContext
  | HintOptionContext
  | OptionTextContext
  | JoinedTablesContext
  | JoinContext
  | JoinKeywordsContext
  | TableSourceContext
  | UnnestContext
  | SnapshotContext
  | TableAliasContext
  | TableSampleContext
  | PivotContext
  | PivotColumnsContext
  | PivotItemContext
  | MatchRecognizeContext
  | MeasureContext
  | AfterMatchContext
  | PatternGroupContext
  | PatternContext
  | PatternFactorContext
  | QuantifierContext
  | SubsetContext
  | DefinitionContext
  | ExpressionContext
  | ArithmeticContext
  | InfixContext
  | PostfixContext
  | OperandContext
  | ReferenceContext
  | SelectorContext
  | SubscriptContext
  | ParenthesizedContext
  | ExpressionListContext
  | CollectionContext
  | RowItemContext
  | ExistsContext
  | CastContext
  | CaseExpressionContext
  | CaseBranchContext
  | JdbcEscapeContext
  | LiteralContext
  | StringContext
  | IntervalContext
  | IntervalUnitsContext
  | ReservedUnitContext
  | TimeUnitContext
  | InvocationContext
  | CallClausesContext
  | WithinContext
  | CallArgumentsContext
  | ArgumentContext
  | TablePartitionContext
  | TableOrderContext
  | NullTreatmentContext
  | FilterContext
  | WindowContext
  | PartitionByContext
  | FrameContext
  | FrameBoundContext
  | BuiltinCallContext
  | SpecialCallContext
  | TrimSideContext
  | JsonEntryContext
  | JsonFormatContext
  | JsonReturningContext
  | JsonWrapperContext
  | JsonBehaviorContext
  | JsonNullsContext
  | DataTypeContext
  | CollectionSuffixContext
  | NullabilityContext
  | BaseTypeContext
  | PrecisionContext
  | RowFieldContext
  | StructFieldContext
  | NameContext
  | NameListContext
  | IdentifierListContext
  | IdentifierContext;

export interface StatementContext extends RuleNode {
  readonly id: 0;
  query(): QueryContext | null;
  insert(): InsertContext | null;
  create(): CreateContext | null;
  replaceTable(): ReplaceTableContext | null;
  alter(): AlterContext | null;
  drop(): DropContext | null;
  use(): UseContext | null;
  setOption(): SetOptionContext | null;
  resetOption(): ResetOptionContext | null;
  explain(): ExplainContext | null;
  compile(): CompileContext | null;
  execute(): ExecuteContext | null;
  beginSet(): BeginSetContext | null;
  otherStatement(): OtherStatementContext | null;
}
export interface InsertContext extends RuleNode {
  readonly id: 1;
  name(): NameContext;
  query(): QueryContext;
  hints(): HintsContext | null;
  partitionSpec(): PartitionSpecContext | null;
  nameList(): NameListContext | null;
  onConflict(): OnConflictContext | null;
}
export interface OnConflictContext extends RuleNode {
  readonly id: 2;
}
export interface PartitionSpecContext extends RuleNode {
  readonly id: 3;
  partitionValue(): PartitionValueContext[];
  partitionValue(i: number): PartitionValueContext | null;
}
export interface PartitionValueContext extends RuleNode {
  readonly id: 4;
  identifier(): IdentifierContext;
  arithmetic(): ArithmeticContext | null;
}
export interface ExecuteContext extends RuleNode {
  readonly id: 5;
  statementSet(): StatementSetContext | null;
  insert(): InsertContext | null;
  query(): QueryContext | null;
  string(): StringContext | null;
}
export interface StatementSetContext extends RuleNode {
  readonly id: 6;
  insert(): InsertContext | null;
}
export interface BeginSetContext extends RuleNode {
  readonly id: 7;
}
export interface CompileContext extends RuleNode {
  readonly id: 8;
  string(): StringContext;
  statementSet(): StatementSetContext | null;
  insert(): InsertContext | null;
  ifNotExists(): IfNotExistsContext | null;
}
export interface ExplainContext extends RuleNode {
  readonly id: 9;
  query(): QueryContext | null;
  insert(): InsertContext | null;
  statementSet(): StatementSetContext | null;
  execute(): ExecuteContext | null;
  create(): CreateContext | null;
  replaceTable(): ReplaceTableContext | null;
  batchChange(): BatchChangeContext | null;
  explainDetail(): ExplainDetailContext[];
  explainDetail(i: number): ExplainDetailContext | null;
}
export interface ExplainDetailContext extends RuleNode {
  readonly id: 10;
}
export interface CreateContext extends RuleNode {
  readonly id: 11;
  createTable(): CreateTableContext | null;
  createView(): CreateViewContext | null;
  createCatalog(): CreateCatalogContext | null;
  createDatabase(): CreateDatabaseContext | null;
  createModel(): CreateModelContext | null;
  createFunction(): CreateFunctionContext | null;
  createConnection(): CreateConnectionContext | null;
}
export interface ReplaceTableContext extends RuleNode {
  readonly id: 12;
  createTable(): CreateTableContext;
}
export interface CreateTableContext extends RuleNode {
  readonly id: 13;
  name(): NameContext;
  ifNotExists(): IfNotExistsContext | null;
  tableElements(): TableElementsContext | null;
  comment(): CommentContext | null;
  distributedBy(): DistributedByContext | null;
  partitionedBy(): PartitionedByContext | null;
  hiveClause(): HiveClauseContext[];
  hiveClause(i: number): HiveClauseContext | null;
  usingConnection(): UsingConnectionContext | null;
  withOptions(): WithOptionsContext | null;
  refreshClause(): RefreshClauseContext[];
  refreshClause(i: number): RefreshClauseContext | null;
  like(): LikeContext | null;
  query(): QueryContext | null;
}
export interface TableElementsContext extends RuleNode {
  readonly id: 14;
  tableElement(): TableElementContext[];
  tableElement(i: number): TableElementContext | null;
}
export interface TableElementContext extends RuleNode {
  readonly id: 15;
  watermark(): WatermarkContext | null;
  tableConstraint(): TableConstraintContext | null;
  column(): ColumnContext | null;
}
export interface ColumnContext extends RuleNode {
  readonly id: 16;
  name(): NameContext;
  expression(): ExpressionContext | null;
  dataType(): DataTypeContext | null;
  comment(): CommentContext | null;
  metadata(): MetadataContext | null;
  columnConstraint(): ColumnConstraintContext | null;
}
export interface MetadataContext extends RuleNode {
  readonly id: 17;
  string(): StringContext | null;
}
export interface WatermarkContext extends RuleNode {
  readonly id: 18;
  name(): NameContext;
  expression(): ExpressionContext;
}
export interface ColumnConstraintContext extends RuleNode {
  readonly id: 19;
  identifier(): IdentifierContext | null;
  enforcement(): EnforcementContext | null;
}
export interface TableConstraintContext extends RuleNode {
  readonly id: 20;
  identifierList(): IdentifierListContext;
  identifier(): IdentifierContext | null;
  enforcement(): EnforcementContext | null;
}
export interface EnforcementContext extends RuleNode {
  readonly id: 21;
}
export interface DistributedByContext extends RuleNode {
  readonly id: 22;
  buckets(): BucketsContext;
}
export interface BucketsContext extends RuleNode {
  readonly id: 23;
  identifierList(): IdentifierListContext | null;
  bucketCount(): BucketCountContext | null;
}
export interface BucketCountContext extends RuleNode {
  readonly id: 24;
  count(): CountContext;
}
export interface PartitionedByContext extends RuleNode {
  readonly id: 25;
  column(): ColumnContext[];
  column(i: number): ColumnContext | null;
}
export interface UsingConnectionContext extends RuleNode {
  readonly id: 26;
  name(): NameContext;
}
export interface LikeContext extends RuleNode {
  readonly id: 27;
  name(): NameContext;
  likeOption(): LikeOptionContext[];
  likeOption(i: number): LikeOptionContext | null;
}
export interface LikeOptionContext extends RuleNode {
  readonly id: 28;
}
export interface RefreshClauseContext extends RuleNode {
  readonly id: 29;
  interval(): IntervalContext | null;
  identifier(): IdentifierContext | null;
  expression(): ExpressionContext | null;
}
export interface HiveClauseContext extends RuleNode {
  readonly id: 30;
  identifierList(): IdentifierListContext | null;
  bucketCount(): BucketCountContext | null;
  orderItem(): OrderItemContext[];
  orderItem(i: number): OrderItemContext | null;
  string_(): StringContext[];
  string_(i: number): StringContext | null;
  optionList(): OptionListContext | null;
  hiveDelimiter(): HiveDelimiterContext[];
  hiveDelimiter(i: number): HiveDelimiterContext | null;
  identifier(): IdentifierContext | null;
}
export interface HiveDelimiterContext extends RuleNode {
  readonly id: 31;
  string_(): StringContext[];
  string_(i: number): StringContext | null;
}
export interface CreateViewContext extends RuleNode {
  readonly id: 32;
  name(): NameContext;
  query(): QueryContext;
  ifNotExists(): IfNotExistsContext | null;
  identifierList(): IdentifierListContext | null;
  comment(): CommentContext | null;
  optionList(): OptionListContext | null;
}
export interface CreateCatalogContext extends RuleNode {
  readonly id: 33;
  identifier(): IdentifierContext;
  ifNotExists(): IfNotExistsContext | null;
  comment(): CommentContext | null;
  withOptions(): WithOptionsContext | null;
}
export interface CreateDatabaseContext extends RuleNode {
  readonly id: 34;
  name(): NameContext;
  ifNotExists(): IfNotExistsContext | null;
  comment(): CommentContext | null;
  string(): StringContext | null;
  optionList(): OptionListContext | null;
}
export interface CreateFunctionContext extends RuleNode {
  readonly id: 35;
  name(): NameContext;
  functionBody(): FunctionBodyContext;
  ifNotExists(): IfNotExistsContext | null;
}
export interface FunctionBodyContext extends RuleNode {
  readonly id: 36;
  string(): StringContext;
  resource(): ResourceContext[];
  resource(i: number): ResourceContext | null;
  optionText(): OptionTextContext[];
  optionText(i: number): OptionTextContext | null;
  withOptions(): WithOptionsContext | null;
  identifier(): IdentifierContext | null;
}
export interface ResourceContext extends RuleNode {
  readonly id: 37;
  string(): StringContext;
}
export interface CreateModelContext extends RuleNode {
  readonly id: 38;
  name(): NameContext;
  ifNotExists(): IfNotExistsContext | null;
  tableElements(): TableElementsContext[];
  tableElements(i: number): TableElementsContext | null;
  comment(): CommentContext | null;
  withOptions(): WithOptionsContext | null;
  query(): QueryContext | null;
}
export interface CreateConnectionContext extends RuleNode {
  readonly id: 39;
  name(): NameContext;
  withOptions(): WithOptionsContext;
  ifNotExists(): IfNotExistsContext | null;
  comment(): CommentContext | null;
}
export interface IfNotExistsContext extends RuleNode {
  readonly id: 40;
}
export interface IfExistsContext extends RuleNode {
  readonly id: 41;
}
export interface CommentContext extends RuleNode {
  readonly id: 42;
  string(): StringContext;
}
export interface WithOptionsContext extends RuleNode {
  readonly id: 43;
  optionList(): OptionListContext;
}
export interface OptionListContext extends RuleNode {
  readonly id: 44;
  option(): OptionContext[];
  option(i: number): OptionContext | null;
}
export interface OptionContext extends RuleNode {
  readonly id: 45;
  string_(): StringContext[];
  string_(i: number): StringContext | null;
}
export interface AlterContext extends RuleNode {
  readonly id: 46;
  alterTable(): AlterTableContext | null;
  alterView(): AlterViewContext | null;
  name(): NameContext | null;
  functionBody(): FunctionBodyContext | null;
  setOptions(): SetOptionsContext | null;
  resetOptions(): ResetOptionsContext | null;
  renameTo(): RenameToContext | null;
  comment(): CommentContext | null;
  ifExists(): IfExistsContext | null;
}
export interface AlterTableContext extends RuleNode {
  readonly id: 47;
  name(): NameContext;
  renameTo(): RenameToContext | null;
  renameColumn(): RenameColumnContext | null;
  addOrModify(): AddOrModifyContext | null;
  dropColumns(): DropColumnsContext | null;
  setOptions(): SetOptionsContext | null;
  resetOptions(): ResetOptionsContext | null;
  query(): QueryContext | null;
  otherTableChange(): OtherTableChangeContext | null;
  ifExists(): IfExistsContext | null;
}
export interface AlterViewContext extends RuleNode {
  readonly id: 48;
  name(): NameContext;
  renameTo(): RenameToContext | null;
  query(): QueryContext | null;
  setOptions(): SetOptionsContext | null;
  ifExists(): IfExistsContext | null;
}
export interface RenameToContext extends RuleNode {
  readonly id: 49;
  name(): NameContext;
}
export interface RenameColumnContext extends RuleNode {
  readonly id: 50;
  name(): NameContext[];
  name(i: number): NameContext | null;
}
export interface AddOrModifyContext extends RuleNode {
  readonly id: 51;
  placedElement(): PlacedElementContext[];
  placedElement(i: number): PlacedElementContext | null;
}
export interface PlacedElementContext extends RuleNode {
  readonly id: 52;
  tableElement(): TableElementContext;
  name(): NameContext | null;
}
export interface DropColumnsContext extends RuleNode {
  readonly id: 53;
  name(): NameContext | null;
  nameList(): NameListContext | null;
  identifier(): IdentifierContext | null;
}
export interface SetOptionsContext extends RuleNode {
  readonly id: 54;
  optionList(): OptionListContext;
}
export interface ResetOptionsContext extends RuleNode {
  readonly id: 55;
  string_(): StringContext[];
  string_(i: number): StringContext | null;
}
export interface OtherTableChangeContext extends RuleNode {
  readonly id: 56;
  buckets(): BucketsContext | null;
  ifNotExists(): IfNotExistsContext | null;
  partitionSpec(): PartitionSpecContext[];
  partitionSpec(i: number): PartitionSpecContext | null;
  withOptions(): WithOptionsContext[];
  withOptions(i: number): WithOptionsContext | null;
  string_(): StringContext[];
  string_(i: number): StringContext | null;
  ifExists(): IfExistsContext | null;
  refreshClause(): RefreshClauseContext | null;
}
export interface DropContext extends RuleNode {
  readonly id: 57;
  name(): NameContext | null;
  ifExists(): IfExistsContext | null;
}
export interface UseContext extends RuleNode {
  readonly id: 58;
  name(): NameContext | null;
  identifier(): IdentifierContext[];
  identifier(i: number): IdentifierContext | null;
}
export interface SetOptionContext extends RuleNode {
  readonly id: 59;
  string_(): StringContext[];
  string_(i: number): StringContext | null;
}
export interface ResetOptionContext extends RuleNode {
  readonly id: 60;
  string(): StringContext | null;
}
export interface OtherStatementContext extends RuleNode {
  readonly id: 61;
  show(): ShowContext | null;
  string(): StringContext | null;
  name(): NameContext | null;
  query(): QueryContext | null;
  insert(): InsertContext | null;
  objectKind(): ObjectKindContext | null;
  identifier(): IdentifierContext[];
  identifier(i: number): IdentifierContext | null;
  withOptions(): WithOptionsContext | null;
  callArguments(): CallArgumentsContext | null;
  partitionSpec(): PartitionSpecContext | null;
  batchChange(): BatchChangeContext | null;
}
export interface BatchChangeContext extends RuleNode {
  readonly id: 62;
  name(): NameContext;
  hints(): HintsContext | null;
  tableAlias(): TableAliasContext | null;
  whereClause(): WhereClauseContext | null;
  assignments(): AssignmentsContext | null;
  tableSource(): TableSourceContext | null;
  expression(): ExpressionContext | null;
  mergeAction(): MergeActionContext[];
  mergeAction(i: number): MergeActionContext | null;
}
export interface ShowContext extends RuleNode {
  readonly id: 63;
  name(): NameContext | null;
  objectKind(): ObjectKindContext | null;
  partitionSpec(): PartitionSpecContext | null;
  string(): StringContext | null;
}
export interface ObjectKindContext extends RuleNode {
  readonly id: 64;
}
export interface AssignmentsContext extends RuleNode {
  readonly id: 65;
  name(): NameContext[];
  name(i: number): NameContext | null;
  expression(): ExpressionContext[];
  expression(i: number): ExpressionContext | null;
}
export interface MergeActionContext extends RuleNode {
  readonly id: 66;
  assignments(): AssignmentsContext | null;
  values(): ValuesContext | null;
  subquery(): SubqueryContext | null;
  nameList(): NameListContext | null;
}
export interface QueryContext extends RuleNode {
  readonly id: 67;
  queryTerm(): QueryTermContext[];
  queryTerm(i: number): QueryTermContext | null;
  withClause(): WithClauseContext | null;
  setOperator(): SetOperatorContext[];
  setOperator(i: number): SetOperatorContext | null;
  orderBy(): OrderByContext | null;
  limit(): LimitContext | null;
  offset(): OffsetContext | null;
  fetch(): FetchContext | null;
}
export interface WithClauseContext extends RuleNode {
  readonly id: 68;
  commonTable(): CommonTableContext[];
  commonTable(i: number): CommonTableContext | null;
}
export interface CommonTableContext extends RuleNode {
  readonly id: 69;
  identifier(): IdentifierContext;
  subquery(): SubqueryContext;
  identifierList(): IdentifierListContext | null;
}
export interface QueryTermContext extends RuleNode {
  readonly id: 70;
  select(): SelectContext | null;
  values(): ValuesContext | null;
  name(): NameContext | null;
  subquery(): SubqueryContext | null;
}
export interface SubqueryContext extends RuleNode {
  readonly id: 71;
  query(): QueryContext;
}
export interface SetOperatorContext extends RuleNode {
  readonly id: 72;
}
export interface ValuesContext extends RuleNode {
  readonly id: 73;
  expression(): ExpressionContext[];
  expression(i: number): ExpressionContext | null;
}
export interface OrderByContext extends RuleNode {
  readonly id: 74;
  orderItem(): OrderItemContext[];
  orderItem(i: number): OrderItemContext | null;
}
export interface OrderItemContext extends RuleNode {
  readonly id: 75;
  expression(): ExpressionContext;
  direction(): DirectionContext | null;
}
export interface DirectionContext extends RuleNode {
  readonly id: 76;
}
export interface LimitContext extends RuleNode {
  readonly id: 77;
  count(): CountContext | null;
}
export interface OffsetContext extends RuleNode {
  readonly id: 78;
  count(): CountContext;
}
export interface FetchContext extends RuleNode {
  readonly id: 79;
  count(): CountContext | null;
}
export interface CountContext extends RuleNode {
  readonly id: 80;
}
export interface SelectContext extends RuleNode {
  readonly id: 81;
  selectItem(): SelectItemContext[];
  selectItem(i: number): SelectItemContext | null;
  hints(): HintsContext | null;
  joinedTables(): JoinedTablesContext | null;
  whereClause(): WhereClauseContext | null;
  groupBy(): GroupByContext | null;
  having(): HavingContext | null;
  windowClause(): WindowClauseContext | null;
  qualify(): QualifyContext | null;
}
export interface SelectItemContext extends RuleNode {
  readonly id: 82;
  expression(): ExpressionContext | null;
  identifier(): IdentifierContext | null;
}
export interface WhereClauseContext extends RuleNode {
  readonly id: 83;
  expression(): ExpressionContext;
}
export interface GroupByContext extends RuleNode {
  readonly id: 84;
  groupItem(): GroupItemContext[];
  groupItem(i: number): GroupItemContext | null;
}
export interface GroupItemContext extends RuleNode {
  readonly id: 85;
  groupItem(): GroupItemContext[];
  groupItem(i: number): GroupItemContext | null;
  expression(): ExpressionContext | null;
}
export interface HavingContext extends RuleNode {
  readonly id: 86;
  expression(): ExpressionContext;
}
export interface WindowClauseContext extends RuleNode {
  readonly id: 87;
  namedWindow(): NamedWindowContext[];
  namedWindow(i: number): NamedWindowContext | null;
}
export interface NamedWindowContext extends RuleNode {
  readonly id: 88;
  identifier(): IdentifierContext;
  window(): WindowContext;
}
export interface QualifyContext extends RuleNode {
  readonly id: 89;
  expression(): ExpressionContext;
}
export interface HintsContext extends RuleNode {
  readonly id: 90;
  hint(): HintContext[];
  hint(i: number): HintContext | null;
}
export interface HintContext extends RuleNode {
  readonly id: 91;
  identifier(): IdentifierContext;
  hintOption(): HintOptionContext[];
  hintOption(i: number): HintOptionContext | null;
}
export interface HintOptionContext extends RuleNode {
  readonly id: 92;
  optionText(): OptionTextContext;
  string(): StringContext | null;
}
export interface OptionTextContext extends RuleNode {
  readonly id: 93;
  name(): NameContext | null;
}
export interface JoinedTablesContext extends RuleNode {
  readonly id: 94;
  tableSource(): TableSourceContext;
  join(): JoinContext[];
  join(i: number): JoinContext | null;
}
export interface JoinContext extends RuleNode {
  readonly id: 95;
  tableSource(): TableSourceContext;
  joinKeywords(): JoinKeywordsContext | null;
  expression(): ExpressionContext | null;
  identifierList(): IdentifierListContext | null;
}
export interface JoinKeywordsContext extends RuleNode {
  readonly id: 96;
}
export interface TableSourceContext extends RuleNode {
  readonly id: 97;
  name(): NameContext | null;
  callArguments(): CallArgumentsContext | null;
  joinedTables(): JoinedTablesContext | null;
  snapshot(): SnapshotContext | null;
  tableAlias(): TableAliasContext | null;
  matchRecognize(): MatchRecognizeContext | null;
  pivot(): PivotContext | null;
  tableSample(): TableSampleContext | null;
  subquery(): SubqueryContext | null;
  unnest(): UnnestContext | null;
  hints(): HintsContext | null;
}
export interface UnnestContext extends RuleNode {
  readonly id: 98;
  expressionList(): ExpressionListContext;
}
export interface SnapshotContext extends RuleNode {
  readonly id: 99;
  arithmetic(): ArithmeticContext;
}
export interface TableAliasContext extends RuleNode {
  readonly id: 100;
  identifier(): IdentifierContext;
  identifierList(): IdentifierListContext | null;
}
export interface TableSampleContext extends RuleNode {
  readonly id: 101;
  expressionList(): ExpressionListContext[];
  expressionList(i: number): ExpressionListContext | null;
  identifier(): IdentifierContext | null;
}
export interface PivotContext extends RuleNode {
  readonly id: 102;
  pivotColumns(): PivotColumnsContext[];
  pivotColumns(i: number): PivotColumnsContext | null;
  pivotItem(): PivotItemContext[];
  pivotItem(i: number): PivotItemContext | null;
  tableAlias(): TableAliasContext | null;
}
export interface PivotColumnsContext extends RuleNode {
  readonly id: 103;
  identifier(): IdentifierContext | null;
  identifierList(): IdentifierListContext | null;
}
export interface PivotItemContext extends RuleNode {
  readonly id: 104;
  expression(): ExpressionContext;
  operand(): OperandContext | null;
  identifier(): IdentifierContext | null;
}
export interface MatchRecognizeContext extends RuleNode {
  readonly id: 105;
  patternGroup(): PatternGroupContext;
  definition(): DefinitionContext[];
  definition(i: number): DefinitionContext | null;
  partitionBy(): PartitionByContext | null;
  orderBy(): OrderByContext | null;
  measure(): MeasureContext[];
  measure(i: number): MeasureContext | null;
  afterMatch(): AfterMatchContext | null;
  interval(): IntervalContext | null;
  subset(): SubsetContext[];
  subset(i: number): SubsetContext | null;
  tableAlias(): TableAliasContext | null;
}
export interface MeasureContext extends RuleNode {
  readonly id: 106;
  expression(): ExpressionContext;
  identifier(): IdentifierContext;
}
export interface AfterMatchContext extends RuleNode {
  readonly id: 107;
  identifier(): IdentifierContext | null;
}
export interface PatternGroupContext extends RuleNode {
  readonly id: 108;
  pattern(): PatternContext;
}
export interface PatternContext extends RuleNode {
  readonly id: 109;
  patternFactor(): PatternFactorContext[];
  patternFactor(i: number): PatternFactorContext | null;
}
export interface PatternFactorContext extends RuleNode {
  readonly id: 110;
  identifier(): IdentifierContext | null;
  patternGroup(): PatternGroupContext | null;
  pattern(): PatternContext[];
  pattern(i: number): PatternContext | null;
  quantifier(): QuantifierContext | null;
}
export interface QuantifierContext extends RuleNode {
  readonly id: 111;
}
export interface SubsetContext extends RuleNode {
  readonly id: 112;
  identifier(): IdentifierContext;
  identifierList(): IdentifierListContext;
}
export interface DefinitionContext extends RuleNode {
  readonly id: 113;
  identifier(): IdentifierContext;
  expression(): ExpressionContext;
}
export interface ExpressionContext extends RuleNode {
  readonly id: 114;
  operand(): OperandContext[];
  operand(i: number): OperandContext | null;
  infix(): InfixContext[];
  infix(i: number): InfixContext | null;
  postfix(): PostfixContext[];
  postfix(i: number): PostfixContext | null;
}
export interface ArithmeticContext extends RuleNode {
  readonly id: 115;
  operand(): OperandContext[];
  operand(i: number): OperandContext | null;
}
export interface InfixContext extends RuleNode {
  readonly id: 116;
  arithmetic(): ArithmeticContext | null;
}
export interface PostfixContext extends RuleNode {
  readonly id: 117;
  subquery(): SubqueryContext | null;
  expressionList(): ExpressionListContext | null;
}
export interface OperandContext extends RuleNode {
  readonly id: 118;
  reference(): ReferenceContext | null;
  invocation(): InvocationContext | null;
  subscript(): SubscriptContext | null;
  selector(): SelectorContext[];
  selector(i: number): SelectorContext | null;
  literal(): LiteralContext | null;
  interval(): IntervalContext | null;
  builtinCall(): BuiltinCallContext | null;
  parenthesized(): ParenthesizedContext | null;
  subquery(): SubqueryContext | null;
  specialCall(): SpecialCallContext | null;
  cast(): CastContext | null;
  caseExpression(): CaseExpressionContext | null;
  collection(): CollectionContext | null;
  exists(): ExistsContext | null;
  jdbcEscape(): JdbcEscapeContext | null;
}
export interface ReferenceContext extends RuleNode {
  readonly id: 119;
  identifier(): IdentifierContext[];
  identifier(i: number): IdentifierContext | null;
}
export interface SelectorContext extends RuleNode {
  readonly id: 120;
  identifier(): IdentifierContext | null;
  subscript(): SubscriptContext | null;
}
export interface SubscriptContext extends RuleNode {
  readonly id: 121;
  expression(): ExpressionContext[];
  expression(i: number): ExpressionContext | null;
}
export interface ParenthesizedContext extends RuleNode {
  readonly id: 122;
  expression(): ExpressionContext[];
  expression(i: number): ExpressionContext | null;
  reservedUnit(): ReservedUnitContext[];
  reservedUnit(i: number): ReservedUnitContext | null;
}
export interface ExpressionListContext extends RuleNode {
  readonly id: 123;
  expression(): ExpressionContext[];
  expression(i: number): ExpressionContext | null;
}
export interface CollectionContext extends RuleNode {
  readonly id: 124;
  subscript(): SubscriptContext | null;
  callArguments(): CallArgumentsContext | null;
  expressionList(): ExpressionListContext | null;
  rowItem(): RowItemContext[];
  rowItem(i: number): RowItemContext | null;
}
export interface RowItemContext extends RuleNode {
  readonly id: 125;
  expression(): ExpressionContext | null;
  identifier(): IdentifierContext | null;
}
export interface ExistsContext extends RuleNode {
  readonly id: 126;
  subquery(): SubqueryContext;
}
export interface CastContext extends RuleNode {
  readonly id: 127;
  expression(): ExpressionContext;
  dataType(): DataTypeContext | null;
  intervalUnits(): IntervalUnitsContext | null;
}
export interface CaseExpressionContext extends RuleNode {
  readonly id: 128;
  expression(): ExpressionContext[];
  expression(i: number): ExpressionContext | null;
  caseBranch(): CaseBranchContext[];
  caseBranch(i: number): CaseBranchContext | null;
}
export interface CaseBranchContext extends RuleNode {
  readonly id: 129;
  expression(): ExpressionContext[];
  expression(i: number): ExpressionContext | null;
}
export interface JdbcEscapeContext extends RuleNode {
  readonly id: 130;
  identifier(): IdentifierContext;
  expression(): ExpressionContext;
}
export interface LiteralContext extends RuleNode {
  readonly id: 131;
  string(): StringContext | null;
}
export interface StringContext extends RuleNode {
  readonly id: 132;
}
export interface IntervalContext extends RuleNode {
  readonly id: 133;
  intervalUnits(): IntervalUnitsContext;
  name(): NameContext | null;
  expressionList(): ExpressionListContext | null;
}
export interface IntervalUnitsContext extends RuleNode {
  readonly id: 134;
  precision(): PrecisionContext[];
  precision(i: number): PrecisionContext | null;
}
export interface ReservedUnitContext extends RuleNode {
  readonly id: 135;
}
export interface TimeUnitContext extends RuleNode {
  readonly id: 136;
  reservedUnit(): ReservedUnitContext | null;
  identifier(): IdentifierContext | null;
}
export interface InvocationContext extends RuleNode {
  readonly id: 137;
  callArguments(): CallArgumentsContext;
  callClauses(): CallClausesContext;
}
export interface CallClausesContext extends RuleNode {
  readonly id: 138;
  nullTreatment(): NullTreatmentContext | null;
  within(): WithinContext[];
  within(i: number): WithinContext | null;
  filter(): FilterContext | null;
  identifier(): IdentifierContext | null;
  window(): WindowContext | null;
}
export interface WithinContext extends RuleNode {
  readonly id: 139;
  orderBy(): OrderByContext | null;
  expressionList(): ExpressionListContext | null;
}
export interface CallArgumentsContext extends RuleNode {
  readonly id: 140;
  argument(): ArgumentContext[];
  argument(i: number): ArgumentContext | null;
  subquery(): SubqueryContext | null;
}
export interface ArgumentContext extends RuleNode {
  readonly id: 141;
  name(): NameContext | null;
  reservedUnit(): ReservedUnitContext | null;
  expression(): ExpressionContext[];
  expression(i: number): ExpressionContext | null;
  identifier(): IdentifierContext | null;
  subquery(): SubqueryContext | null;
  tablePartition(): TablePartitionContext | null;
  tableOrder(): TableOrderContext | null;
  nullTreatment(): NullTreatmentContext | null;
  direction(): DirectionContext | null;
  string(): StringContext | null;
}
export interface TablePartitionContext extends RuleNode {
  readonly id: 142;
  name(): NameContext[];
  name(i: number): NameContext | null;
}
export interface TableOrderContext extends RuleNode {
  readonly id: 143;
  name(): NameContext | null;
  orderItem(): OrderItemContext[];
  orderItem(i: number): OrderItemContext | null;
  direction(): DirectionContext | null;
}
export interface NullTreatmentContext extends RuleNode {
  readonly id: 144;
}
export interface FilterContext extends RuleNode {
  readonly id: 145;
  expression(): ExpressionContext;
}
export interface WindowContext extends RuleNode {
  readonly id: 146;
  identifier(): IdentifierContext | null;
  partitionBy(): PartitionByContext | null;
  orderBy(): OrderByContext | null;
  frame(): FrameContext | null;
}
export interface PartitionByContext extends RuleNode {
  readonly id: 147;
  expression(): ExpressionContext[];
  expression(i: number): ExpressionContext | null;
}
export interface FrameContext extends RuleNode {
  readonly id: 148;
  frameBound(): FrameBoundContext[];
  frameBound(i: number): FrameBoundContext | null;
}
export interface FrameBoundContext extends RuleNode {
  readonly id: 149;
  arithmetic(): ArithmeticContext | null;
}
export interface BuiltinCallContext extends RuleNode {
  readonly id: 150;
  invocation(): InvocationContext | null;
}
export interface SpecialCallContext extends RuleNode {
  readonly id: 151;
  callClauses(): CallClausesContext;
  timeUnit(): TimeUnitContext | null;
  expression(): ExpressionContext[];
  expression(i: number): ExpressionContext | null;
  arithmetic(): ArithmeticContext | null;
  identifier(): IdentifierContext | null;
  dataType(): DataTypeContext | null;
  trimSide(): TrimSideContext | null;
  jsonFormat(): JsonFormatContext[];
  jsonFormat(i: number): JsonFormatContext | null;
  jsonReturning(): JsonReturningContext | null;
  jsonWrapper(): JsonWrapperContext | null;
  jsonBehavior(): JsonBehaviorContext[];
  jsonBehavior(i: number): JsonBehaviorContext | null;
  jsonEntry(): JsonEntryContext[];
  jsonEntry(i: number): JsonEntryContext | null;
  jsonNulls(): JsonNullsContext | null;
  orderBy(): OrderByContext | null;
}
export interface TrimSideContext extends RuleNode {
  readonly id: 152;
}
export interface JsonEntryContext extends RuleNode {
  readonly id: 153;
  expression(): ExpressionContext[];
  expression(i: number): ExpressionContext | null;
  jsonFormat(): JsonFormatContext | null;
}
export interface JsonFormatContext extends RuleNode {
  readonly id: 154;
}
export interface JsonReturningContext extends RuleNode {
  readonly id: 155;
  dataType(): DataTypeContext;
}
export interface JsonWrapperContext extends RuleNode {
  readonly id: 156;
}
export interface JsonBehaviorContext extends RuleNode {
  readonly id: 157;
  expression(): ExpressionContext | null;
}
export interface JsonNullsContext extends RuleNode {
  readonly id: 158;
}
export interface DataTypeContext extends RuleNode {
  readonly id: 159;
  baseType(): BaseTypeContext;
  nullability(): NullabilityContext | null;
  collectionSuffix(): CollectionSuffixContext[];
  collectionSuffix(i: number): CollectionSuffixContext | null;
}
export interface CollectionSuffixContext extends RuleNode {
  readonly id: 160;
  nullability(): NullabilityContext | null;
}
export interface NullabilityContext extends RuleNode {
  readonly id: 161;
}
export interface BaseTypeContext extends RuleNode {
  readonly id: 162;
  precision(): PrecisionContext | null;
  identifier(): IdentifierContext | null;
  dataType(): DataTypeContext[];
  dataType(i: number): DataTypeContext | null;
  rowField(): RowFieldContext[];
  rowField(i: number): RowFieldContext | null;
  structField(): StructFieldContext[];
  structField(i: number): StructFieldContext | null;
  string_(): StringContext[];
  string_(i: number): StringContext | null;
  name(): NameContext | null;
}
export interface PrecisionContext extends RuleNode {
  readonly id: 163;
  count(): CountContext[];
  count(i: number): CountContext | null;
}
export interface RowFieldContext extends RuleNode {
  readonly id: 164;
  identifier(): IdentifierContext;
  dataType(): DataTypeContext;
}
export interface StructFieldContext extends RuleNode {
  readonly id: 165;
  identifier(): IdentifierContext;
  dataType(): DataTypeContext;
  comment(): CommentContext | null;
}
export interface NameContext extends RuleNode {
  readonly id: 166;
  identifier(): IdentifierContext[];
  identifier(i: number): IdentifierContext | null;
}
export interface NameListContext extends RuleNode {
  readonly id: 167;
  name(): NameContext[];
  name(i: number): NameContext | null;
}
export interface IdentifierListContext extends RuleNode {
  readonly id: 168;
  identifier(): IdentifierContext[];
  identifier(i: number): IdentifierContext | null;
}
export interface IdentifierContext extends RuleNode {
  readonly id: 169;
}
