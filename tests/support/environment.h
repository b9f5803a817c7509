#pragma once

#include "tests/support/files.h"

#include <locale>
#include <optional>

namespace ridgeline::testing {

/// Sets an environment variable, for this process and its children, while it lives.
class Variable {
public:
    Variable(const char* name, const std::string& value);
    Variable(const Variable&) = delete;
    Variable& operator=(const Variable&) = delete;
    ~Variable();

private:
    const char* name_;
    std::optional<std::string> before_;
};

/// Makes German the locale of this process and its children while it lives: 1.234,5 for 1234.5.
class DecimalComma {
public:
    DecimalComma();
    DecimalComma(const DecimalComma&) = delete;
    DecimalComma& operator=(const DecimalComma&) = delete;
    ~DecimalComma() { std::locale::global(before_); }

private:
    Variable path_;
    Variable all_{"LC_ALL", "comma"};
    std::locale before_;
};

/// Stands in for the user's own folders of data and of cached files, with no other folder of styles.
struct OwnFolders {
    ScratchFolder home;
    Variable data{"XDG_DATA_HOME", home / "data"};
    Variable cache{"XDG_CACHE_HOME", home / "cache"};
    Variable styles{"RIDGELINE_STYLES", ""};
};

} // namespace ridgeline::testing
