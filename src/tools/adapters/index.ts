import type { ToolName } from '../../config/tool-names.ts';
import type { Tool } from '../adapter.ts';
import { mypy } from './mypy.ts';
import { pyright } from './pyright.ts';
import { ruffFormat } from './ruff-format.ts';
import { ruff } from './ruff.ts';
import { ty } from './ty.ts';

export const TOOLS: Readonly<Record<ToolName, Tool>> = { ruff, 'ruff-format': ruffFormat, ty, mypy, pyright };
