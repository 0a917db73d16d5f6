import { useState } from 'react';
import type { ReactElement } from 'react';

/** What was read from a file, with the file's name. */
export interface Named<Value> {
  name: string;
  value: Value;
}

interface SelectProps<Value extends string> {
  label: string;
  value: Value;
  choices: Partial<Record<NoInfer<Value>, string>>;
  onChange(value: NoInfer<Value>): void;
}

export function Select<Value extends string>({
  label,
  value,
  choices,
  onChange,
}: SelectProps<Value>): ReactElement {
  return (
    <label>
      {label}
      <select
        aria-label={label}
        value={value}
        onChange={({ target }) => onChange(target.value as Value)}
      >
        {Object.entries(choices).map(([value, name]) => (
          <option key={value} value={value}>
            {name as string}
          </option>
        ))}
      </select>
    </label>
  );
}

interface NumberProps {
  label: string;
  hint?: string;
  value: number;
  min?: number;
  max?: number;
  step: number | 'any';
  disabled?: boolean;
  onChange(value: number): void;
}

/**
 * Calls `onChange` only for a valid number. When the field loses focus, it shows the last valid
 * number again.
 */
export function NumberField({
  label,
  hint,
  value,
  min = 0,
  onChange,
  ...input
}: NumberProps): ReactElement {
  const [draft, setDraft] = useState<string>();
  return (
    <label title={hint}>
      {label}
      <input
        type="number"
        required
        min={min}
        {...input}
        value={draft ?? Number(value.toPrecision(12))}
        onBlur={() => setDraft(undefined)}
        onChange={({ target }) => {
          setDraft(target.value);
          if (target.validity.valid) onChange(target.valueAsNumber);
        }}
      />
    </label>
  );
}

export function FileButton({
  label,
  primary,
  multiple,
  onOpen,
}: {
  label: string;
  primary?: boolean;
  multiple?: boolean;
  onOpen(...files: File[]): void;
}): ReactElement {
  return (
    <label className={primary ? 'button primary' : 'button'}>
      {label}
      <input
        type="file"
        multiple={multiple}
        onChange={({ target }) => {
          if (target.files?.[0]) onOpen(...target.files);
          // Clear the input, so that the user can choose the same file again after fixing it.
          target.value = '';
        }}
      />
    </label>
  );
}
