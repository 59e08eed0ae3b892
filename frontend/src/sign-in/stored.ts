/** A JSON value in web storage. Where the browser refuses storage it lasts as long as the page. */
export function stored<Value>(name: string, storage: () => Storage = () => localStorage) {
  const key = `moorage.${name}`;
  let fallback: Value | undefined;
  return {
    key,
    read(): Value | undefined {
      try {
        return JSON.parse(storage().getItem(key) ?? "null") ?? fallback;
      } catch {
        return fallback;
      }
    },
    write(value: Value | undefined): void {
      fallback = undefined;
      try {
        if (value === undefined) storage().removeItem(key);
        else storage().setItem(key, JSON.stringify(value));
      } catch {
        fallback = value;
      }
    },
  };
}
