// What is known of the calls of widely used libraries, whose code cannot be read.
import { qualify, words } from './words.ts';

/** Methods, by the dotted name of the class or the function that an object comes from. */
export type LibraryMethods = readonly (readonly [origin: RegExp, methods: ReadonlySet<string>])[];

export const COROUTINE_METHODS: LibraryMethods = [
  [
    /^(?:sqlalchemy\.ext\.asyncio|sqlmodel\.ext\.asyncio)\.(?:\w+\.)?Async(?:Session|Connection)$/,
    words('close commit delete exec execute flush get merge refresh rollback scalar scalars'),
  ],
  [/^httpx\.AsyncClient$/, words('aclose delete get head patch post put request send')],
  [/^(?:fastapi|starlette)\.(?:\w+\.)?Request$/, words('body json')],
  [/^(?:fastapi|starlette)\.(?:\w+\.)?UploadFile$/, words('close read seek write')],
  [
    /^(?:fastapi|starlette)\.(?:\w+\.)?WebSocket$/,
    words('accept close receive_bytes receive_json receive_text send_bytes send_json send_text'),
  ],
];

/** They take no arguments, and other libraries have properties of the same names. */
export const PLAIN_METHODS: LibraryMethods = [
  [/^(?:django\.forms|django\.contrib\.auth\.forms|rest_framework\.serializers)\./, words('is_valid save')],
  [/^flask_wtf\./, words('validate validate_on_submit')],
  [/^(?:requests|httpx)\.(?:get|post|put|patch|delete|request|Response)$/, words('json')],
];

/** They give a narrower query, and leave their own as it is. */
export const QUERY_METHODS = words(`
  annotate distinct exclude filter filter_by group_by having join limit offset options order_by outerjoin
  prefetch_related select_related where
`);

/** They run a query, and take no arguments. */
export const QUERY_ENDS = words('all count delete exists first last');

/** SQLAlchemy's functions that start a query. */
export const QUERY_STARTER = /^(?:sqlalchemy|sqlmodel)\.(?:\w+\.)*(?:select|update|delete)$/;

/** Their only purpose is their result. */
export const PURE_LIBRARY_CALLS = qualify({
  'django.http': 'HttpResponse HttpResponseBadRequest HttpResponseForbidden HttpResponseRedirect JsonResponse',
  'django.shortcuts': 'redirect render',
  flask: 'jsonify redirect render_template',
  numpy: 'append concatenate delete hstack insert sort vstack',
  pandas: 'concat merge',
});

/** Methods of a pandas frame that return None when `inplace` is set. */
export const IN_PLACE_FRAME_METHODS = words(`
  drop drop_duplicates dropna fillna query rename replace reset_index set_index sort_index sort_values
`);

/** The modules in which libraries keep their exceptions, and Django's one that lies elsewhere. */
export const LIBRARY_EXCEPTION = /\.(?:exceptions|exc)\.[A-Z]\w+$|^django\.http\.Http404$/;

/** Options of Django's classes that take a sequence, and whose names are no plurals. */
export const SEQUENCE_OPTION = /^(?:ordering|exclude|list_\w+|filter_\w+|\w+_together)$/;
