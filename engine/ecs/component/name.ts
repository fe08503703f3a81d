import { str } from '../schema/field.ts';
import { component } from './component.ts';

/** What people call an entity. It need not be unique. A glTF scene's entities have their nodes' names. */
export const Name = component('Name', str());
