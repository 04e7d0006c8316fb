// Prints numbers as CLDR writes them in every locale, one distinct case a line, with tabs between:
// style, locale, point, separator, grouping, currency, text, value.

const letters = [..."abcdefghijklmnopqrstuvwxyz"];
const pairs = letters.flatMap((first) => letters.map((second) => first + second));
const resolved = (tag) => new Intl.NumberFormat(tag).resolvedOptions().locale;

// Intl cannot list its locales, but it resolves any tag to the nearest that it has.
function locales() {
  const triples = pairs.flatMap((pair) => letters.map((third) => pair + third));
  const languages = Intl.NumberFormat.supportedLocalesOf([...pairs, ...triples]);
  const scripts = "Adlm Arab Beng Cyrl Deva Guru Hans Hant Latn Mtei Nkoo Olck Orya Telu Tfng Vaii";
  const names = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
  const regions = [...pairs.map((pair) => pair.toUpperCase()), "001", "150", "419"];
  const refined = (tags, parts) => {
    const candidates = tags.flatMap((tag) => [tag, ...parts.map((part) => `${tag}-${part}`)]);
    return [...new Set(candidates.map(resolved))];
  };
  const written = refined(languages.filter((tag) => !tag.includes("-")), scripts.split(" "));
  return refined(written, regions.filter((region) => names.of(region)));
}

const seen = new Set();

function print(style, locale, options, values) {
  const format = new Intl.NumberFormat(locale, options);
  const inFull = { notation: "standard", maximumFractionDigits: 3, useGrouping: "always" };
  const sample = new Intl.NumberFormat(locale, { ...options, ...inFull }).formatToParts(123456789.12345);
  const part = (type) => sample.find((part) => part.type === type)?.value ?? "";
  const groups = sample.filter((part) => part.type === "integer").map((part) => [...part.value].length);
  const convention = [part("decimal"), part("group"), groups.slice(-2).join(), part("currency")];
  for (const value of values) {
    // CLDR 48 abbreviates a Venetian thousand to a bare "1", which nothing could read.
    if (style === "compact" && locale.startsWith("vec") && format.format(value) === "1") continue;
    const line = [...convention, format.format(value), value].join("\t");
    if (!seen.has(style + line)) console.log(`${style}\t${locale}\t${line}`);
    seen.add(style + line);
  }
}

const amounts = ["0.5", "-0.5", "12", "-1000", "1234567.89", "-1234567.89"];
const magnitudes = [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14].flatMap((power) => [`1e${power}`, `-25e${power}`]);
const exact = { minimumFractionDigits: 0, maximumFractionDigits: 2 };
const currencies = Intl.supportedValuesOf("currency");
const symbols = new Set();

for (const base of locales()) {
  for (const locale of [base, `${base}-u-nu-latn`, `${base}-u-nu-native`]) {
    const money = { ...exact, style: "currency", currency: "USD" };
    print("decimal", locale, exact, amounts);
    print("percent", locale, { ...exact, style: "percent" }, ["0.125", "-12.3456"]);
    print("scientific", locale, { notation: "scientific" }, ["1200", "-0.00012"]);
    print("currency", locale, money, amounts);
    print("accounting", locale, { ...money, currencySign: "accounting" }, amounts);
  }
  const compact = { notation: "compact", maximumFractionDigits: 3 };
  for (const compactDisplay of ["short", "long"]) print("compact", base, { ...compact, compactDisplay }, magnitudes);
  for (const currency of ["USD", "EUR", "INR"]) print("compact", base, { ...compact, style: "currency", currency }, magnitudes);

  for (const [style, currencyDisplay] of [["short", "symbol"], ["narrow", "narrowSymbol"]]) {
    const names = new Intl.DisplayNames(base, { type: "currency", style });
    for (const currency of currencies) {
      const symbol = names.of(currency);
      if (symbols.has(symbol)) continue;
      symbols.add(symbol);
      print("currency", base, { ...exact, style: "currency", currency, currencyDisplay }, amounts);
    }
  }
}
for (const currency of currencies) {
  print("code", "en", { ...exact, style: "currency", currency, currencyDisplay: "code" }, ["-1234.5"]);
  print("code", "de", { ...exact, style: "currency", currency, currencyDisplay: "code" }, ["-1234.5"]);
}

// Every decimal digit in Unicode, by runs of ten.
const digits = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code)).filter((it) => /\p{Nd}/u.test(it));
for (let zero = 0; zero < digits.length; zero += 10) {
  console.log(["digits", "en", ".", ",", "3,3", "", digits.slice(zero, zero + 10).join(""), "123456789"].join("\t"));
}
