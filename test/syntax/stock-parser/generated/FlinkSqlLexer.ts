// Generated from FlinkSqlLexer.g4 by ANTLR 4.13.1

import * as antlr from "antlr4ng";
import { Token } from "antlr4ng";


export class FlinkSqlLexer extends antlr.Lexer {
    public static readonly ABSENT = 1;
    public static readonly ADD = 2;
    public static readonly AFTER = 3;
    public static readonly ALL = 4;
    public static readonly ALLOW = 5;
    public static readonly ALTER = 6;
    public static readonly ANALYZE = 7;
    public static readonly AND = 8;
    public static readonly ANY = 9;
    public static readonly ARRAY = 10;
    public static readonly ARTIFACT = 11;
    public static readonly AS = 12;
    public static readonly ASC = 13;
    public static readonly ASYMMETRIC = 14;
    public static readonly BEGIN = 15;
    public static readonly BETWEEN = 16;
    public static readonly BIGINT = 17;
    public static readonly BINARY = 18;
    public static readonly BOOLEAN = 19;
    public static readonly BOTH = 20;
    public static readonly BUCKETS = 21;
    public static readonly BY = 22;
    public static readonly BYTES = 23;
    public static readonly CALL = 24;
    public static readonly CASCADE = 25;
    public static readonly CASE = 26;
    public static readonly CAST = 27;
    public static readonly CATALOG = 28;
    public static readonly CATALOGS = 29;
    public static readonly CEIL = 30;
    public static readonly CEILING = 31;
    public static readonly CHANGELOG_MODE = 32;
    public static readonly CHAR = 33;
    public static readonly CHARACTER = 34;
    public static readonly CLEAR = 35;
    public static readonly CLUSTERED = 36;
    public static readonly COLLECTION = 37;
    public static readonly COLUMN = 38;
    public static readonly COLUMNS = 39;
    public static readonly COMMENT = 40;
    public static readonly COMPACT = 41;
    public static readonly COMPILE = 42;
    public static readonly COMPUTE = 43;
    public static readonly CONDITIONAL = 44;
    public static readonly CONFLICT = 45;
    public static readonly CONNECTION = 46;
    public static readonly CONNECTIONS = 47;
    public static readonly CONSTRAINT = 48;
    public static readonly CONSTRAINTS = 49;
    public static readonly CONTAINS = 50;
    public static readonly CONTINUOUS = 51;
    public static readonly CONVERT = 52;
    public static readonly CREATE = 53;
    public static readonly CROSS = 54;
    public static readonly CUBE = 55;
    public static readonly CURRENT = 56;
    public static readonly DATABASE = 57;
    public static readonly DATABASES = 58;
    public static readonly DATE = 59;
    public static readonly DAY = 60;
    public static readonly DAYS = 61;
    public static readonly DBPROPERTIES = 62;
    public static readonly DEC = 63;
    public static readonly DECIMAL = 64;
    public static readonly DEDUPLICATE = 65;
    public static readonly DEFAULT = 66;
    public static readonly DEFINE = 67;
    public static readonly DEFINED = 68;
    public static readonly DELETE = 69;
    public static readonly DELIMITED = 70;
    public static readonly DESC = 71;
    public static readonly DESCRIBE = 72;
    public static readonly DISABLE = 73;
    public static readonly DISALLOW = 74;
    public static readonly DISTINCT = 75;
    public static readonly DISTRIBUTED = 76;
    public static readonly DISTRIBUTION = 77;
    public static readonly DO = 78;
    public static readonly DOUBLE = 79;
    public static readonly DRAIN = 80;
    public static readonly DROP = 81;
    public static readonly ELSE = 82;
    public static readonly EMPTY = 83;
    public static readonly ENABLE = 84;
    public static readonly END = 85;
    public static readonly ENFORCED = 86;
    public static readonly EQUALS = 87;
    public static readonly ERROR = 88;
    public static readonly ESCAPE = 89;
    public static readonly ESCAPED = 90;
    public static readonly ESTIMATED_COST = 91;
    public static readonly EXCEPT = 92;
    public static readonly EXCLUDE = 93;
    public static readonly EXCLUDING = 94;
    public static readonly EXECUTE = 95;
    public static readonly EXISTS = 96;
    public static readonly EXIT = 97;
    public static readonly EXPLAIN = 98;
    public static readonly EXTENDED = 99;
    public static readonly EXTERNAL = 100;
    public static readonly EXTRACT = 101;
    public static readonly FALSE = 102;
    public static readonly FETCH = 103;
    public static readonly FIELDS = 104;
    public static readonly FILTER = 105;
    public static readonly FINAL = 106;
    public static readonly FIRST = 107;
    public static readonly FLOAT = 108;
    public static readonly FLOOR = 109;
    public static readonly FOLLOWING = 110;
    public static readonly FOR = 111;
    public static readonly FORMAT = 112;
    public static readonly FRESHNESS = 113;
    public static readonly FROM = 114;
    public static readonly FULL = 115;
    public static readonly FUNCTION = 116;
    public static readonly FUNCTIONS = 117;
    public static readonly GENERATED = 118;
    public static readonly GROUP = 119;
    public static readonly GROUPING = 120;
    public static readonly HASH = 121;
    public static readonly HAVING = 122;
    public static readonly HELP = 123;
    public static readonly HOUR = 124;
    public static readonly HOURS = 125;
    public static readonly IF = 126;
    public static readonly IGNORE = 127;
    public static readonly ILIKE = 128;
    public static readonly IMMEDIATELY = 129;
    public static readonly IN = 130;
    public static readonly INCLUDE = 131;
    public static readonly INCLUDING = 132;
    public static readonly INNER = 133;
    public static readonly INPUT = 134;
    public static readonly INPUTFORMAT = 135;
    public static readonly INSERT = 136;
    public static readonly INT = 137;
    public static readonly INTEGER = 138;
    public static readonly INTERSECT = 139;
    public static readonly INTERVAL = 140;
    public static readonly INTO = 141;
    public static readonly IS = 142;
    public static readonly ITEMS = 143;
    public static readonly JAR = 144;
    public static readonly JARS = 145;
    public static readonly JOB = 146;
    public static readonly JOBS = 147;
    public static readonly JOIN = 148;
    public static readonly JSON = 149;
    public static readonly JSON_ARRAY = 150;
    public static readonly JSON_ARRAYAGG = 151;
    public static readonly JSON_EXECUTION_PLAN = 152;
    public static readonly JSON_EXISTS = 153;
    public static readonly JSON_OBJECT = 154;
    public static readonly JSON_OBJECTAGG = 155;
    public static readonly JSON_QUERY = 156;
    public static readonly JSON_VALUE = 157;
    public static readonly KEY = 158;
    public static readonly KEYS = 159;
    public static readonly LANGUAGE = 160;
    public static readonly LAST = 161;
    public static readonly LATERAL = 162;
    public static readonly LEADING = 163;
    public static readonly LEFT = 164;
    public static readonly LIKE = 165;
    public static readonly LIMIT = 166;
    public static readonly LINES = 167;
    public static readonly LOAD = 168;
    public static readonly LOCAL = 169;
    public static readonly LOCATION = 170;
    public static readonly MAP = 171;
    public static readonly MATCH = 172;
    public static readonly MATCHED = 173;
    public static readonly MATCH_RECOGNIZE = 174;
    public static readonly MATERIALIZED = 175;
    public static readonly MEASURES = 176;
    public static readonly MEMBER = 177;
    public static readonly MERGE = 178;
    public static readonly METADATA = 179;
    public static readonly MINUTE = 180;
    public static readonly MINUTES = 181;
    public static readonly MODEL = 182;
    public static readonly MODELS = 183;
    public static readonly MODIFY = 184;
    public static readonly MODULE = 185;
    public static readonly MODULES = 186;
    public static readonly MONTH = 187;
    public static readonly MONTHS = 188;
    public static readonly MULTISET = 189;
    public static readonly NATURAL = 190;
    public static readonly NEXT = 191;
    public static readonly NO = 192;
    public static readonly NORELY = 193;
    public static readonly NOT = 194;
    public static readonly NOTHING = 195;
    public static readonly NOVALIDATE = 196;
    public static readonly NULL = 197;
    public static readonly NULLS = 198;
    public static readonly NUMERIC = 199;
    public static readonly OBJECT = 200;
    public static readonly OF = 201;
    public static readonly OFFSET = 202;
    public static readonly ON = 203;
    public static readonly ONE = 204;
    public static readonly ONLY = 205;
    public static readonly OPTIONS = 206;
    public static readonly OR = 207;
    public static readonly ORDER = 208;
    public static readonly ORDINALITY = 209;
    public static readonly OTHERS = 210;
    public static readonly OUTER = 211;
    public static readonly OUTPUT = 212;
    public static readonly OUTPUTFORMAT = 213;
    public static readonly OVER = 214;
    public static readonly OVERLAPS = 215;
    public static readonly OVERLAY = 216;
    public static readonly OVERWRITE = 217;
    public static readonly OVERWRITING = 218;
    public static readonly PARTIAL = 219;
    public static readonly PARTITION = 220;
    public static readonly PARTITIONED = 221;
    public static readonly PARTITIONS = 222;
    public static readonly PAST = 223;
    public static readonly PATTERN = 224;
    public static readonly PER = 225;
    public static readonly PERIOD = 226;
    public static readonly PERMUTE = 227;
    public static readonly PIVOT = 228;
    public static readonly PLACING = 229;
    public static readonly PLAN = 230;
    public static readonly PLAN_ADVICE = 231;
    public static readonly POSITION = 232;
    public static readonly PRECEDES = 233;
    public static readonly PRECEDING = 234;
    public static readonly PRECISION = 235;
    public static readonly PRIMARY = 236;
    public static readonly PROCEDURES = 237;
    public static readonly QUALIFY = 238;
    public static readonly QUARTER = 239;
    public static readonly QUARTERS = 240;
    public static readonly QUIT = 241;
    public static readonly RANGE = 242;
    public static readonly RAW = 243;
    public static readonly REAL = 244;
    public static readonly RECURSIVE = 245;
    public static readonly REFRESH = 246;
    public static readonly REFRESH_MODE = 247;
    public static readonly RELY = 248;
    public static readonly REMOVE = 249;
    public static readonly RENAME = 250;
    public static readonly REPEATABLE = 251;
    public static readonly REPLACE = 252;
    public static readonly RESET = 253;
    public static readonly RESPECT = 254;
    public static readonly RESTRICT = 255;
    public static readonly RESUME = 256;
    public static readonly RETURNING = 257;
    public static readonly RIGHT = 258;
    public static readonly RLIKE = 259;
    public static readonly ROLLUP = 260;
    public static readonly ROW = 261;
    public static readonly ROWS = 262;
    public static readonly RUNNING = 263;
    public static readonly SAVEPOINT = 264;
    public static readonly SCALA = 265;
    public static readonly SCALAR = 266;
    public static readonly SECOND = 267;
    public static readonly SECONDS = 268;
    public static readonly SELECT = 269;
    public static readonly SEPARATOR = 270;
    public static readonly SERDE = 271;
    public static readonly SERDEPROPERTIES = 272;
    public static readonly SET = 273;
    public static readonly SETS = 274;
    public static readonly SHOW = 275;
    public static readonly SIMILAR = 276;
    public static readonly SKIP_ = 277;
    public static readonly SMALLINT = 278;
    public static readonly SOME = 279;
    public static readonly SORTED = 280;
    public static readonly SQL = 281;
    public static readonly START_MODE = 282;
    public static readonly STATEMENT = 283;
    public static readonly STATISTICS = 284;
    public static readonly STOP = 285;
    public static readonly STORED = 286;
    public static readonly STREAM = 287;
    public static readonly STRING = 288;
    public static readonly STRUCT = 289;
    public static readonly STRUCTURED = 290;
    public static readonly SUBMULTISET = 291;
    public static readonly SUBSET = 292;
    public static readonly SUBSTRING = 293;
    public static readonly SUCCEEDS = 294;
    public static readonly SUSPEND = 295;
    public static readonly SYMMETRIC = 296;
    public static readonly SYSTEM = 297;
    public static readonly SYSTEM_TIME = 298;
    public static readonly TABLE = 299;
    public static readonly TABLES = 300;
    public static readonly TABLESAMPLE = 301;
    public static readonly TBLPROPERTIES = 302;
    public static readonly TEMPORARY = 303;
    public static readonly TERMINATED = 304;
    public static readonly THEN = 305;
    public static readonly TIES = 306;
    public static readonly TIME = 307;
    public static readonly TIMESTAMP = 308;
    public static readonly TIMESTAMP_LTZ = 309;
    public static readonly TINYINT = 310;
    public static readonly TO = 311;
    public static readonly TRAILING = 312;
    public static readonly TRANSLATE = 313;
    public static readonly TRIM = 314;
    public static readonly TRUE = 315;
    public static readonly TRUNCATE = 316;
    public static readonly TRY_CAST = 317;
    public static readonly UESCAPE = 318;
    public static readonly UNCONDITIONAL = 319;
    public static readonly UNION = 320;
    public static readonly UNIQUE = 321;
    public static readonly UNKNOWN = 322;
    public static readonly UNLOAD = 323;
    public static readonly UNNEST = 324;
    public static readonly UNPIVOT = 325;
    public static readonly UPDATE = 326;
    public static readonly UPSERT = 327;
    public static readonly USE = 328;
    public static readonly USER = 329;
    public static readonly USING = 330;
    public static readonly VALUE = 331;
    public static readonly VALUES = 332;
    public static readonly VARBINARY = 333;
    public static readonly VARCHAR = 334;
    public static readonly VARYING = 335;
    public static readonly VIEW = 336;
    public static readonly VIEWS = 337;
    public static readonly VIRTUAL = 338;
    public static readonly WATERMARK = 339;
    public static readonly WATERMARKS = 340;
    public static readonly WEEK = 341;
    public static readonly WEEKS = 342;
    public static readonly WHEN = 343;
    public static readonly WHERE = 344;
    public static readonly WINDOW = 345;
    public static readonly WITH = 346;
    public static readonly WITHIN = 347;
    public static readonly WITHOUT = 348;
    public static readonly WRAPPER = 349;
    public static readonly YEAR = 350;
    public static readonly YEARS = 351;
    public static readonly ZONE = 352;
    public static readonly RESERVED_WORD = 353;
    public static readonly RESERVED_FUNCTION = 354;
    public static readonly NILADIC_FUNCTION = 355;
    public static readonly QUERY_PAREN = 356;
    public static readonly PLACEHOLDER = 357;
    public static readonly BARE_TEXT = 358;
    public static readonly WHITESPACE = 359;
    public static readonly LINE_COMMENT = 360;
    public static readonly BLOCK_COMMENT = 361;
    public static readonly UNCLOSED_COMMENT = 362;
    public static readonly HINT_OPEN = 363;
    public static readonly HINT_CLOSE = 364;
    public static readonly STRING_LITERAL = 365;
    public static readonly BINARY_LITERAL = 366;
    public static readonly UNCLOSED_STRING = 367;
    public static readonly DOUBLE_QUOTED = 368;
    public static readonly NUMBER = 369;
    public static readonly IDENTIFIER = 370;
    public static readonly QUOTED_IDENTIFIER = 371;
    public static readonly UNCLOSED_NAME = 372;
    public static readonly LPAREN = 373;
    public static readonly RPAREN = 374;
    public static readonly LBRACKET = 375;
    public static readonly RBRACKET = 376;
    public static readonly LBRACE = 377;
    public static readonly RBRACE = 378;
    public static readonly COMMA = 379;
    public static readonly SEMICOLON = 380;
    public static readonly DOT = 381;
    public static readonly COLON = 382;
    public static readonly QUESTION = 383;
    public static readonly ARROW = 384;
    public static readonly EQ = 385;
    public static readonly NEQ = 386;
    public static readonly LT = 387;
    public static readonly LTE = 388;
    public static readonly GT = 389;
    public static readonly GTE = 390;
    public static readonly PLUS = 391;
    public static readonly MINUS = 392;
    public static readonly STAR = 393;
    public static readonly SLASH = 394;
    public static readonly PERCENT_SIGN = 395;
    public static readonly CONCAT = 396;
    public static readonly BAR = 397;
    public static readonly CARET = 398;
    public static readonly STRAY_CHARACTER = 399;

    public static readonly channelNames = [
        "DEFAULT_TOKEN_CHANNEL", "HIDDEN"
    ];

    public static readonly literalNames = [
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, "'/*'", 
        "'/*+'", "'*/'", null, null, "'''", null, null, null, null, "'`'", 
        "'('", "')'", "'['", "']'", "'{'", "'}'", "','", "';'", "'.'", "':'", 
        "'?'", "'=>'", "'='", null, "'<'", "'<='", "'>'", "'>='", "'+'", 
        "'-'", "'*'", "'/'", "'%'", "'||'", "'|'", "'^'"
    ];

    public static readonly symbolicNames = [
        null, "ABSENT", "ADD", "AFTER", "ALL", "ALLOW", "ALTER", "ANALYZE", 
        "AND", "ANY", "ARRAY", "ARTIFACT", "AS", "ASC", "ASYMMETRIC", "BEGIN", 
        "BETWEEN", "BIGINT", "BINARY", "BOOLEAN", "BOTH", "BUCKETS", "BY", 
        "BYTES", "CALL", "CASCADE", "CASE", "CAST", "CATALOG", "CATALOGS", 
        "CEIL", "CEILING", "CHANGELOG_MODE", "CHAR", "CHARACTER", "CLEAR", 
        "CLUSTERED", "COLLECTION", "COLUMN", "COLUMNS", "COMMENT", "COMPACT", 
        "COMPILE", "COMPUTE", "CONDITIONAL", "CONFLICT", "CONNECTION", "CONNECTIONS", 
        "CONSTRAINT", "CONSTRAINTS", "CONTAINS", "CONTINUOUS", "CONVERT", 
        "CREATE", "CROSS", "CUBE", "CURRENT", "DATABASE", "DATABASES", "DATE", 
        "DAY", "DAYS", "DBPROPERTIES", "DEC", "DECIMAL", "DEDUPLICATE", 
        "DEFAULT", "DEFINE", "DEFINED", "DELETE", "DELIMITED", "DESC", "DESCRIBE", 
        "DISABLE", "DISALLOW", "DISTINCT", "DISTRIBUTED", "DISTRIBUTION", 
        "DO", "DOUBLE", "DRAIN", "DROP", "ELSE", "EMPTY", "ENABLE", "END", 
        "ENFORCED", "EQUALS", "ERROR", "ESCAPE", "ESCAPED", "ESTIMATED_COST", 
        "EXCEPT", "EXCLUDE", "EXCLUDING", "EXECUTE", "EXISTS", "EXIT", "EXPLAIN", 
        "EXTENDED", "EXTERNAL", "EXTRACT", "FALSE", "FETCH", "FIELDS", "FILTER", 
        "FINAL", "FIRST", "FLOAT", "FLOOR", "FOLLOWING", "FOR", "FORMAT", 
        "FRESHNESS", "FROM", "FULL", "FUNCTION", "FUNCTIONS", "GENERATED", 
        "GROUP", "GROUPING", "HASH", "HAVING", "HELP", "HOUR", "HOURS", 
        "IF", "IGNORE", "ILIKE", "IMMEDIATELY", "IN", "INCLUDE", "INCLUDING", 
        "INNER", "INPUT", "INPUTFORMAT", "INSERT", "INT", "INTEGER", "INTERSECT", 
        "INTERVAL", "INTO", "IS", "ITEMS", "JAR", "JARS", "JOB", "JOBS", 
        "JOIN", "JSON", "JSON_ARRAY", "JSON_ARRAYAGG", "JSON_EXECUTION_PLAN", 
        "JSON_EXISTS", "JSON_OBJECT", "JSON_OBJECTAGG", "JSON_QUERY", "JSON_VALUE", 
        "KEY", "KEYS", "LANGUAGE", "LAST", "LATERAL", "LEADING", "LEFT", 
        "LIKE", "LIMIT", "LINES", "LOAD", "LOCAL", "LOCATION", "MAP", "MATCH", 
        "MATCHED", "MATCH_RECOGNIZE", "MATERIALIZED", "MEASURES", "MEMBER", 
        "MERGE", "METADATA", "MINUTE", "MINUTES", "MODEL", "MODELS", "MODIFY", 
        "MODULE", "MODULES", "MONTH", "MONTHS", "MULTISET", "NATURAL", "NEXT", 
        "NO", "NORELY", "NOT", "NOTHING", "NOVALIDATE", "NULL", "NULLS", 
        "NUMERIC", "OBJECT", "OF", "OFFSET", "ON", "ONE", "ONLY", "OPTIONS", 
        "OR", "ORDER", "ORDINALITY", "OTHERS", "OUTER", "OUTPUT", "OUTPUTFORMAT", 
        "OVER", "OVERLAPS", "OVERLAY", "OVERWRITE", "OVERWRITING", "PARTIAL", 
        "PARTITION", "PARTITIONED", "PARTITIONS", "PAST", "PATTERN", "PER", 
        "PERIOD", "PERMUTE", "PIVOT", "PLACING", "PLAN", "PLAN_ADVICE", 
        "POSITION", "PRECEDES", "PRECEDING", "PRECISION", "PRIMARY", "PROCEDURES", 
        "QUALIFY", "QUARTER", "QUARTERS", "QUIT", "RANGE", "RAW", "REAL", 
        "RECURSIVE", "REFRESH", "REFRESH_MODE", "RELY", "REMOVE", "RENAME", 
        "REPEATABLE", "REPLACE", "RESET", "RESPECT", "RESTRICT", "RESUME", 
        "RETURNING", "RIGHT", "RLIKE", "ROLLUP", "ROW", "ROWS", "RUNNING", 
        "SAVEPOINT", "SCALA", "SCALAR", "SECOND", "SECONDS", "SELECT", "SEPARATOR", 
        "SERDE", "SERDEPROPERTIES", "SET", "SETS", "SHOW", "SIMILAR", "SKIP_", 
        "SMALLINT", "SOME", "SORTED", "SQL", "START_MODE", "STATEMENT", 
        "STATISTICS", "STOP", "STORED", "STREAM", "STRING", "STRUCT", "STRUCTURED", 
        "SUBMULTISET", "SUBSET", "SUBSTRING", "SUCCEEDS", "SUSPEND", "SYMMETRIC", 
        "SYSTEM", "SYSTEM_TIME", "TABLE", "TABLES", "TABLESAMPLE", "TBLPROPERTIES", 
        "TEMPORARY", "TERMINATED", "THEN", "TIES", "TIME", "TIMESTAMP", 
        "TIMESTAMP_LTZ", "TINYINT", "TO", "TRAILING", "TRANSLATE", "TRIM", 
        "TRUE", "TRUNCATE", "TRY_CAST", "UESCAPE", "UNCONDITIONAL", "UNION", 
        "UNIQUE", "UNKNOWN", "UNLOAD", "UNNEST", "UNPIVOT", "UPDATE", "UPSERT", 
        "USE", "USER", "USING", "VALUE", "VALUES", "VARBINARY", "VARCHAR", 
        "VARYING", "VIEW", "VIEWS", "VIRTUAL", "WATERMARK", "WATERMARKS", 
        "WEEK", "WEEKS", "WHEN", "WHERE", "WINDOW", "WITH", "WITHIN", "WITHOUT", 
        "WRAPPER", "YEAR", "YEARS", "ZONE", "RESERVED_WORD", "RESERVED_FUNCTION", 
        "NILADIC_FUNCTION", "QUERY_PAREN", "PLACEHOLDER", "BARE_TEXT", "WHITESPACE", 
        "LINE_COMMENT", "BLOCK_COMMENT", "UNCLOSED_COMMENT", "HINT_OPEN", 
        "HINT_CLOSE", "STRING_LITERAL", "BINARY_LITERAL", "UNCLOSED_STRING", 
        "DOUBLE_QUOTED", "NUMBER", "IDENTIFIER", "QUOTED_IDENTIFIER", "UNCLOSED_NAME", 
        "LPAREN", "RPAREN", "LBRACKET", "RBRACKET", "LBRACE", "RBRACE", 
        "COMMA", "SEMICOLON", "DOT", "COLON", "QUESTION", "ARROW", "EQ", 
        "NEQ", "LT", "LTE", "GT", "GTE", "PLUS", "MINUS", "STAR", "SLASH", 
        "PERCENT_SIGN", "CONCAT", "BAR", "CARET", "STRAY_CHARACTER"
    ];

    public static readonly modeNames = [
        "DEFAULT_MODE",
    ];

    public static readonly ruleNames = [
        "WHITESPACE", "LINE_COMMENT", "BLOCK_COMMENT", "UNCLOSED_COMMENT", 
        "HINT_OPEN", "HINT_CLOSE", "STRING_LITERAL", "BINARY_LITERAL", "UNCLOSED_STRING", 
        "DOUBLE_QUOTED", "NUMBER", "IDENTIFIER", "QUOTED_IDENTIFIER", "UNCLOSED_NAME", 
        "LPAREN", "RPAREN", "LBRACKET", "RBRACKET", "LBRACE", "RBRACE", 
        "COMMA", "SEMICOLON", "DOT", "COLON", "QUESTION", "ARROW", "EQ", 
        "NEQ", "LT", "LTE", "GT", "GTE", "PLUS", "MINUS", "STAR", "SLASH", 
        "PERCENT_SIGN", "CONCAT", "BAR", "CARET", "STRAY_CHARACTER", "COMMENT_BODY", 
        "COMMENT_END", "QUOTED", "DIGIT", "LETTER",
    ];


    public constructor(input: antlr.CharStream) {
        super(input);
        this.interpreter = new antlr.LexerATNSimulator(this, FlinkSqlLexer._ATN, FlinkSqlLexer.decisionsToDFA, new antlr.PredictionContextCache());
    }

    public get grammarFileName(): string { return "FlinkSqlLexer.g4"; }

    public get literalNames(): (string | null)[] { return FlinkSqlLexer.literalNames; }
    public get symbolicNames(): (string | null)[] { return FlinkSqlLexer.symbolicNames; }
    public get ruleNames(): string[] { return FlinkSqlLexer.ruleNames; }

    public get serializedATN(): number[] { return FlinkSqlLexer._serializedATN; }

    public get channelNames(): string[] { return FlinkSqlLexer.channelNames; }

    public get modeNames(): string[] { return FlinkSqlLexer.modeNames; }

    public static readonly _serializedATN: number[] = [
        4,0,399,333,6,-1,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,
        2,6,7,6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,
        13,7,13,2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,
        19,2,20,7,20,2,21,7,21,2,22,7,22,2,23,7,23,2,24,7,24,2,25,7,25,2,
        26,7,26,2,27,7,27,2,28,7,28,2,29,7,29,2,30,7,30,2,31,7,31,2,32,7,
        32,2,33,7,33,2,34,7,34,2,35,7,35,2,36,7,36,2,37,7,37,2,38,7,38,2,
        39,7,39,2,40,7,40,2,41,7,41,2,42,7,42,2,43,7,43,2,44,7,44,2,45,7,
        45,1,0,4,0,95,8,0,11,0,12,0,96,1,1,1,1,1,1,1,1,3,1,103,8,1,1,1,5,
        1,106,8,1,10,1,12,1,109,9,1,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,
        4,2,120,8,2,11,2,12,2,121,1,2,1,2,1,2,1,2,3,2,128,8,2,1,3,1,3,1,
        3,1,4,1,4,1,4,1,4,1,5,1,5,1,5,1,6,1,6,1,6,1,6,1,6,1,6,5,6,146,8,
        6,10,6,12,6,149,9,6,3,6,151,8,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,
        5,6,161,8,6,10,6,12,6,164,9,6,1,6,3,6,167,8,6,1,7,1,7,1,7,1,8,1,
        8,1,9,1,9,1,9,1,9,5,9,178,8,9,10,9,12,9,181,9,9,1,9,1,9,1,10,4,10,
        186,8,10,11,10,12,10,187,1,10,1,10,5,10,192,8,10,10,10,12,10,195,
        9,10,3,10,197,8,10,1,10,1,10,4,10,201,8,10,11,10,12,10,202,3,10,
        205,8,10,1,10,1,10,3,10,209,8,10,1,10,4,10,212,8,10,11,10,12,10,
        213,3,10,216,8,10,1,11,1,11,1,11,5,11,221,8,11,10,11,12,11,224,9,
        11,1,12,1,12,1,12,1,12,4,12,230,8,12,11,12,12,12,231,1,12,1,12,1,
        13,1,13,1,14,1,14,1,15,1,15,1,16,1,16,1,17,1,17,1,18,1,18,1,19,1,
        19,1,20,1,20,1,21,1,21,1,22,1,22,1,23,1,23,1,24,1,24,1,25,1,25,1,
        25,1,26,1,26,1,27,1,27,1,27,1,27,3,27,269,8,27,1,28,1,28,1,29,1,
        29,1,29,1,30,1,30,1,31,1,31,1,31,1,32,1,32,1,33,1,33,1,34,1,34,1,
        35,1,35,1,36,1,36,1,37,1,37,1,37,1,38,1,38,1,39,1,39,1,40,1,40,1,
        41,1,41,4,41,302,8,41,11,41,12,41,303,1,41,5,41,307,8,41,10,41,12,
        41,310,9,41,1,42,4,42,313,8,42,11,42,12,42,314,1,42,1,42,1,43,1,
        43,1,43,1,43,5,43,323,8,43,10,43,12,43,326,9,43,1,43,1,43,1,44,1,
        44,1,45,1,45,0,0,46,1,359,3,360,5,361,7,362,9,363,11,364,13,365,
        15,366,17,367,19,368,21,369,23,370,25,371,27,372,29,373,31,374,33,
        375,35,376,37,377,39,378,41,379,43,380,45,381,47,382,49,383,51,384,
        53,385,55,386,57,387,59,388,61,389,63,390,65,391,67,392,69,393,71,
        394,73,395,75,396,77,397,79,398,81,399,83,0,85,0,87,0,89,0,91,0,
        1,0,18,3,0,9,10,12,13,32,32,2,0,10,10,13,13,1,0,42,43,2,0,42,42,
        47,47,2,0,78,78,110,110,2,0,85,85,117,117,3,0,48,57,65,90,97,122,
        4,0,45,45,48,57,65,90,97,122,2,0,69,69,101,101,2,0,39,39,92,92,2,
        0,88,88,120,120,4,0,10,10,13,13,34,34,92,92,2,0,43,43,45,45,3,0,
        10,10,13,13,96,96,1,0,42,42,1,0,39,39,1,0,48,57,13,0,36,36,65,90,
        95,95,97,122,192,214,216,246,248,8191,12352,12687,13056,13183,13312,
        15661,19968,40959,57344,57344,63744,64255,362,0,1,1,0,0,0,0,3,1,
        0,0,0,0,5,1,0,0,0,0,7,1,0,0,0,0,9,1,0,0,0,0,11,1,0,0,0,0,13,1,0,
        0,0,0,15,1,0,0,0,0,17,1,0,0,0,0,19,1,0,0,0,0,21,1,0,0,0,0,23,1,0,
        0,0,0,25,1,0,0,0,0,27,1,0,0,0,0,29,1,0,0,0,0,31,1,0,0,0,0,33,1,0,
        0,0,0,35,1,0,0,0,0,37,1,0,0,0,0,39,1,0,0,0,0,41,1,0,0,0,0,43,1,0,
        0,0,0,45,1,0,0,0,0,47,1,0,0,0,0,49,1,0,0,0,0,51,1,0,0,0,0,53,1,0,
        0,0,0,55,1,0,0,0,0,57,1,0,0,0,0,59,1,0,0,0,0,61,1,0,0,0,0,63,1,0,
        0,0,0,65,1,0,0,0,0,67,1,0,0,0,0,69,1,0,0,0,0,71,1,0,0,0,0,73,1,0,
        0,0,0,75,1,0,0,0,0,77,1,0,0,0,0,79,1,0,0,0,0,81,1,0,0,0,1,94,1,0,
        0,0,3,102,1,0,0,0,5,110,1,0,0,0,7,129,1,0,0,0,9,132,1,0,0,0,11,136,
        1,0,0,0,13,166,1,0,0,0,15,168,1,0,0,0,17,171,1,0,0,0,19,173,1,0,
        0,0,21,204,1,0,0,0,23,217,1,0,0,0,25,225,1,0,0,0,27,235,1,0,0,0,
        29,237,1,0,0,0,31,239,1,0,0,0,33,241,1,0,0,0,35,243,1,0,0,0,37,245,
        1,0,0,0,39,247,1,0,0,0,41,249,1,0,0,0,43,251,1,0,0,0,45,253,1,0,
        0,0,47,255,1,0,0,0,49,257,1,0,0,0,51,259,1,0,0,0,53,262,1,0,0,0,
        55,268,1,0,0,0,57,270,1,0,0,0,59,272,1,0,0,0,61,275,1,0,0,0,63,277,
        1,0,0,0,65,280,1,0,0,0,67,282,1,0,0,0,69,284,1,0,0,0,71,286,1,0,
        0,0,73,288,1,0,0,0,75,290,1,0,0,0,77,293,1,0,0,0,79,295,1,0,0,0,
        81,297,1,0,0,0,83,308,1,0,0,0,85,312,1,0,0,0,87,318,1,0,0,0,89,329,
        1,0,0,0,91,331,1,0,0,0,93,95,7,0,0,0,94,93,1,0,0,0,95,96,1,0,0,0,
        96,94,1,0,0,0,96,97,1,0,0,0,97,2,1,0,0,0,98,99,5,45,0,0,99,103,5,
        45,0,0,100,101,5,47,0,0,101,103,5,47,0,0,102,98,1,0,0,0,102,100,
        1,0,0,0,103,107,1,0,0,0,104,106,8,1,0,0,105,104,1,0,0,0,106,109,
        1,0,0,0,107,105,1,0,0,0,107,108,1,0,0,0,108,4,1,0,0,0,109,107,1,
        0,0,0,110,111,5,47,0,0,111,112,5,42,0,0,112,127,1,0,0,0,113,128,
        3,85,42,0,114,115,8,2,0,0,115,116,3,83,41,0,116,117,3,85,42,0,117,
        128,1,0,0,0,118,120,5,42,0,0,119,118,1,0,0,0,120,121,1,0,0,0,121,
        119,1,0,0,0,121,122,1,0,0,0,122,123,1,0,0,0,123,124,8,3,0,0,124,
        125,3,83,41,0,125,126,3,85,42,0,126,128,1,0,0,0,127,113,1,0,0,0,
        127,114,1,0,0,0,127,119,1,0,0,0,128,6,1,0,0,0,129,130,5,47,0,0,130,
        131,5,42,0,0,131,8,1,0,0,0,132,133,5,47,0,0,133,134,5,42,0,0,134,
        135,5,43,0,0,135,10,1,0,0,0,136,137,5,42,0,0,137,138,5,47,0,0,138,
        12,1,0,0,0,139,151,7,4,0,0,140,141,7,5,0,0,141,151,5,38,0,0,142,
        143,5,95,0,0,143,147,7,6,0,0,144,146,7,7,0,0,145,144,1,0,0,0,146,
        149,1,0,0,0,147,145,1,0,0,0,147,148,1,0,0,0,148,151,1,0,0,0,149,
        147,1,0,0,0,150,139,1,0,0,0,150,140,1,0,0,0,150,142,1,0,0,0,150,
        151,1,0,0,0,151,152,1,0,0,0,152,167,3,87,43,0,153,154,7,8,0,0,154,
        162,5,39,0,0,155,161,8,9,0,0,156,157,5,92,0,0,157,161,9,0,0,0,158,
        159,5,39,0,0,159,161,5,39,0,0,160,155,1,0,0,0,160,156,1,0,0,0,160,
        158,1,0,0,0,161,164,1,0,0,0,162,160,1,0,0,0,162,163,1,0,0,0,163,
        165,1,0,0,0,164,162,1,0,0,0,165,167,5,39,0,0,166,150,1,0,0,0,166,
        153,1,0,0,0,167,14,1,0,0,0,168,169,7,10,0,0,169,170,3,87,43,0,170,
        16,1,0,0,0,171,172,5,39,0,0,172,18,1,0,0,0,173,179,5,34,0,0,174,
        178,8,11,0,0,175,176,5,92,0,0,176,178,8,1,0,0,177,174,1,0,0,0,177,
        175,1,0,0,0,178,181,1,0,0,0,179,177,1,0,0,0,179,180,1,0,0,0,180,
        182,1,0,0,0,181,179,1,0,0,0,182,183,5,34,0,0,183,20,1,0,0,0,184,
        186,3,89,44,0,185,184,1,0,0,0,186,187,1,0,0,0,187,185,1,0,0,0,187,
        188,1,0,0,0,188,196,1,0,0,0,189,193,5,46,0,0,190,192,3,89,44,0,191,
        190,1,0,0,0,192,195,1,0,0,0,193,191,1,0,0,0,193,194,1,0,0,0,194,
        197,1,0,0,0,195,193,1,0,0,0,196,189,1,0,0,0,196,197,1,0,0,0,197,
        205,1,0,0,0,198,200,5,46,0,0,199,201,3,89,44,0,200,199,1,0,0,0,201,
        202,1,0,0,0,202,200,1,0,0,0,202,203,1,0,0,0,203,205,1,0,0,0,204,
        185,1,0,0,0,204,198,1,0,0,0,205,215,1,0,0,0,206,208,7,8,0,0,207,
        209,7,12,0,0,208,207,1,0,0,0,208,209,1,0,0,0,209,211,1,0,0,0,210,
        212,3,89,44,0,211,210,1,0,0,0,212,213,1,0,0,0,213,211,1,0,0,0,213,
        214,1,0,0,0,214,216,1,0,0,0,215,206,1,0,0,0,215,216,1,0,0,0,216,
        22,1,0,0,0,217,222,3,91,45,0,218,221,3,91,45,0,219,221,3,89,44,0,
        220,218,1,0,0,0,220,219,1,0,0,0,221,224,1,0,0,0,222,220,1,0,0,0,
        222,223,1,0,0,0,223,24,1,0,0,0,224,222,1,0,0,0,225,229,5,96,0,0,
        226,230,8,13,0,0,227,228,5,96,0,0,228,230,5,96,0,0,229,226,1,0,0,
        0,229,227,1,0,0,0,230,231,1,0,0,0,231,229,1,0,0,0,231,232,1,0,0,
        0,232,233,1,0,0,0,233,234,5,96,0,0,234,26,1,0,0,0,235,236,5,96,0,
        0,236,28,1,0,0,0,237,238,5,40,0,0,238,30,1,0,0,0,239,240,5,41,0,
        0,240,32,1,0,0,0,241,242,5,91,0,0,242,34,1,0,0,0,243,244,5,93,0,
        0,244,36,1,0,0,0,245,246,5,123,0,0,246,38,1,0,0,0,247,248,5,125,
        0,0,248,40,1,0,0,0,249,250,5,44,0,0,250,42,1,0,0,0,251,252,5,59,
        0,0,252,44,1,0,0,0,253,254,5,46,0,0,254,46,1,0,0,0,255,256,5,58,
        0,0,256,48,1,0,0,0,257,258,5,63,0,0,258,50,1,0,0,0,259,260,5,61,
        0,0,260,261,5,62,0,0,261,52,1,0,0,0,262,263,5,61,0,0,263,54,1,0,
        0,0,264,265,5,60,0,0,265,269,5,62,0,0,266,267,5,33,0,0,267,269,5,
        61,0,0,268,264,1,0,0,0,268,266,1,0,0,0,269,56,1,0,0,0,270,271,5,
        60,0,0,271,58,1,0,0,0,272,273,5,60,0,0,273,274,5,61,0,0,274,60,1,
        0,0,0,275,276,5,62,0,0,276,62,1,0,0,0,277,278,5,62,0,0,278,279,5,
        61,0,0,279,64,1,0,0,0,280,281,5,43,0,0,281,66,1,0,0,0,282,283,5,
        45,0,0,283,68,1,0,0,0,284,285,5,42,0,0,285,70,1,0,0,0,286,287,5,
        47,0,0,287,72,1,0,0,0,288,289,5,37,0,0,289,74,1,0,0,0,290,291,5,
        124,0,0,291,292,5,124,0,0,292,76,1,0,0,0,293,294,5,124,0,0,294,78,
        1,0,0,0,295,296,5,94,0,0,296,80,1,0,0,0,297,298,9,0,0,0,298,82,1,
        0,0,0,299,307,8,14,0,0,300,302,5,42,0,0,301,300,1,0,0,0,302,303,
        1,0,0,0,303,301,1,0,0,0,303,304,1,0,0,0,304,305,1,0,0,0,305,307,
        8,3,0,0,306,299,1,0,0,0,306,301,1,0,0,0,307,310,1,0,0,0,308,306,
        1,0,0,0,308,309,1,0,0,0,309,84,1,0,0,0,310,308,1,0,0,0,311,313,5,
        42,0,0,312,311,1,0,0,0,313,314,1,0,0,0,314,312,1,0,0,0,314,315,1,
        0,0,0,315,316,1,0,0,0,316,317,5,47,0,0,317,86,1,0,0,0,318,324,5,
        39,0,0,319,323,8,15,0,0,320,321,5,39,0,0,321,323,5,39,0,0,322,319,
        1,0,0,0,322,320,1,0,0,0,323,326,1,0,0,0,324,322,1,0,0,0,324,325,
        1,0,0,0,325,327,1,0,0,0,326,324,1,0,0,0,327,328,5,39,0,0,328,88,
        1,0,0,0,329,330,7,16,0,0,330,90,1,0,0,0,331,332,7,17,0,0,332,92,
        1,0,0,0,32,0,96,102,107,121,127,147,150,160,162,166,177,179,187,
        193,196,202,204,208,213,215,220,222,229,231,268,303,306,308,314,
        322,324,0
    ];

    private static __ATN: antlr.ATN;
    public static get _ATN(): antlr.ATN {
        if (!FlinkSqlLexer.__ATN) {
            FlinkSqlLexer.__ATN = new antlr.ATNDeserializer().deserialize(FlinkSqlLexer._serializedATN);
        }

        return FlinkSqlLexer.__ATN;
    }


    private static readonly vocabulary = new antlr.Vocabulary(FlinkSqlLexer.literalNames, FlinkSqlLexer.symbolicNames, []);

    public override get vocabulary(): antlr.Vocabulary {
        return FlinkSqlLexer.vocabulary;
    }

    private static readonly decisionsToDFA = FlinkSqlLexer._ATN.decisionToState.map( (ds: antlr.DecisionState, index: number) => new antlr.DFA(ds, index) );
}