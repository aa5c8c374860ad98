// Calls that reach outside the process. Clients that connect only on first use, such as `redis.Redis()` and
// SQLAlchemy's `create_engine()`, are not among them.
import { qualify, words } from './words.ts';

export const OPENS_CONNECTION = qualify({
  sqlite3: 'connect Connection',
  psycopg: 'connect Connection.connect',
  psycopg2: 'connect pool.SimpleConnectionPool pool.ThreadedConnectionPool',
  pymysql: 'connect Connect Connection',
  MySQLdb: 'connect Connect',
  'mysql.connector': 'connect MySQLConnection pooling.MySQLConnectionPool',
  mariadb: 'connect',
  pyodbc: 'connect',
  pymssql: 'connect',
  oracledb: 'connect',
  cx_Oracle: 'connect',
  duckdb: 'connect',
  'snowflake.connector': 'connect',
  pymongo: 'MongoClient mongo_client.MongoClient',
  pika: 'BlockingConnection',
  kafka: 'KafkaConsumer KafkaProducer',
  socket: 'create_connection create_server',
  smtplib: 'SMTP SMTP_SSL',
  imaplib: 'IMAP4 IMAP4_SSL',
  poplib: 'POP3 POP3_SSL',
  ftplib: 'FTP FTP_TLS',
  shelve: 'open',
  serial: 'Serial',
  websocket: 'create_connection',
});

/** How projects name their own functions that connect. */
export const CONNECTS_BY_NAME =
  /^(?:connect(?:_to_\w+|_db|_database)?|(?:create|open|make)_(?:db_|database_)?connection)$/;

/** Objects that connect when one of `CONNECTING_METHODS` is called. */
export const CONNECTABLES = qualify({
  socket: 'socket',
  sqlalchemy: 'create_engine engine.create_engine',
  sqlmodel: 'create_engine',
  paramiko: 'SSHClient',
  redis: 'Redis StrictRedis from_url Redis.from_url',
  'http.client': 'HTTPConnection HTTPSConnection',
  'paho.mqtt.client': 'Client',
});
export const CONNECTING_METHODS = words('connect raw_connection bind ping request');

const HTTP_VERBS = 'get post put patch delete head options request';
export const HTTP_METHODS = words(HTTP_VERBS);
export const HTTP_CLIENTS = qualify({ requests: 'Session session', httpx: 'Client', urllib3: 'PoolManager' });

export const CALLS_NETWORK = qualify({
  requests: HTTP_VERBS,
  httpx: HTTP_VERBS,
  urllib3: 'request',
  'urllib.request': 'urlopen urlretrieve',
  socket: 'gethostbyname gethostbyname_ex gethostbyaddr getaddrinfo',
  nltk: 'download',
});

export const RUNS_PROCESS = qualify({
  subprocess: 'run call check_call check_output getoutput getstatusoutput Popen',
  os: 'system popen fork',
  multiprocessing: 'Pool Manager pool.Pool',
});

export const THREAD_CLASSES = qualify({ threading: 'Thread Timer' });
export const PROCESS_CLASSES = qualify({ multiprocessing: 'Process' });

/** They take a path, then a mode. */
export const OPENS_FILE = qualify({
  builtins: 'open',
  io: 'open',
  codecs: 'open',
  gzip: 'open',
  bz2: 'open',
  lzma: 'open',
  aiofiles: 'open',
});

/** They take a path first. */
export const LOADS_FILE = qualify({
  pandas: 'read_csv read_excel read_json read_parquet read_pickle read_table read_feather',
  polars: 'read_csv read_parquet read_json',
  numpy: 'load loadtxt genfromtxt',
  joblib: 'load',
  torch: 'load',
  toml: 'load',
  openpyxl: 'load_workbook',
});

export const CONFIG_PARSERS = qualify({ configparser: 'ConfigParser RawConfigParser' });
export const REMOVES_FILE = qualify({ os: 'remove unlink' });
export const MOVES_FILE = qualify({ os: 'rename replace', shutil: 'copy copy2 copyfile copytree move' });
export const TESTS_EXISTENCE = qualify({ 'os.path': 'exists lexists isfile', os: 'access' });
/** They take text or a folder where a path to a file might have stood. */
export const TAKES_OTHER_THAN_FILE = qualify({ json: 'loads', io: 'StringIO BytesIO', shutil: 'rmtree', os: 'rmdir' });
export const MAKES_PRIVATE_PATH = qualify({ tempfile: 'mkdtemp TemporaryDirectory NamedTemporaryFile' });
export const LISTS_FOLDER = qualify({ os: 'listdir scandir', glob: 'glob iglob' });
export const PATH_CLASSES = qualify({ pathlib: 'Path PosixPath WindowsPath' });

/** Parsers that raise on bad input. */
export const PARSES_TEXT = qualify({
  json: 'load loads',
  yaml: 'safe_load',
  pickle: 'load loads',
  datetime: 'datetime.strptime',
});
