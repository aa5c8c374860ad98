import type { Module } from '../ast.ts';

export interface Model {
  readonly module: Module;
}
