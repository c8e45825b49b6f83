import { Autocomplete, MenuItem, Select, TextField } from '@mui/material';
import * as Radix from '@radix-ui/react-select';
import flatpickr from 'flatpickr';
import { useEffect, useRef } from 'react';

export const MuiSelect = () => (
  <Select id="opener" name="fruit" defaultValue="Apple">
    <MenuItem value="Apple">Apple</MenuItem>
    <MenuItem value="Banana">Banana</MenuItem>
  </Select>
);

export const MuiAutocomplete = () => (
  <Autocomplete
    id="opener"
    options={['Apple', 'Banana']}
    defaultValue="Apple"
    renderInput={(props) => <TextField {...props} name="fruit" />}
  />
);

export const RadixSelect = () => (
  <form>
    <Radix.Root name="fruit" defaultValue="Apple">
      <Radix.Trigger id="opener">
        <Radix.Value />
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content position="popper" style={{ zIndex: 1300, background: 'white' }}>
          {['Apple', 'Banana'].map((fruit) => (
            <Radix.Item key={fruit} value={fruit}>
              <Radix.ItemText>{fruit}</Radix.ItemText>
            </Radix.Item>
          ))}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  </form>
);

export function Flatpickr() {
  const input = useRef();
  useEffect(() => void flatpickr(input.current, { defaultDate: '2026-01-02' }), []);
  return (
    <>
      <input name="first" />
      <input id="opener" name="day" ref={input} />
    </>
  );
}
