// What widely used base classes provide, and projects override without calling `super()`. Removing such an override
// takes nothing away.
import type { PyClass } from '../../project/class.ts';
import { words } from '../../python/knowledge/words.ts';

const DJANGO_MODEL = words(`
  id pk objects save delete clean clean_fields full_clean refresh_from_db validate_unique
`);
const DJANGO_VIEW = words(`
  model queryset template_name form_class success_url fields ordering paginate_by context_object_name object request
  kwargs get_queryset get_object get_context_data get_template_names get_success_url get_form get_form_class
  get_form_kwargs get_initial get_ordering get_paginate_by form_valid form_invalid render_to_response dispatch
`);
const REST_FRAMEWORK = words(`
  queryset serializer_class permission_classes authentication_classes pagination_class filter_backends lookup_field
  get_queryset get_object get_serializer get_serializer_class get_serializer_context get_permissions filter_queryset
  paginate_queryset perform_create perform_update perform_destroy list create retrieve update partial_update destroy
  save validate to_representation to_internal_value
`);
const BY_PACKAGE: readonly (readonly [string, ReadonlySet<string>])[] = [
  ['django.db.', DJANGO_MODEL],
  ['django.contrib.auth.', DJANGO_MODEL],
  ['django.views.', DJANGO_VIEW],
  ['rest_framework.', REST_FRAMEWORK],
];
/** Django makes these of a model's fields. One of the groups is the field's name. */
const MADE_OF_FIELD = /^(?:(\w+)_id|get_(\w+)_display)$/;

export function isProvidedByFramework(owner: PyClass, name: string): boolean {
  const derivesFrom = (prefix: string): boolean =>
    owner.order.some((each) => typeof each === 'string' && each.startsWith(prefix));
  const field = MADE_OF_FIELD.exec(name)?.slice(1).find(Boolean);
  if (field !== undefined && owner.member(field) && derivesFrom('django.')) return true;
  return BY_PACKAGE.some(([prefix, names]) => names.has(name) && derivesFrom(prefix));
}
