#pragma once

#include "app/cli/values.h"

#include <filesystem>
#include <memory>
#include <span>

namespace CLI { // NOLINT(readability-identifier-naming)
class App;
class Option;
} // namespace CLI

// The words in which commands declare their options. CLI11 takes long to compile, so only grammar.cpp includes it.
namespace ridgeline::cli {

class Option {
public:
    explicit Option(CLI::Option& option) : option_(&option) {}

    Option required();
    Option needs(Option other);
    Option excludes(const std::string& name);
    Option under(const std::string& heading);
    /// It may be repeated, and is taken where it stands among the others.
    Option inOrder();

private:
    CLI::Option* option_;
};

/// What is passed by reference must last until the command has run. `form` is how help shows the value.
class Command {
public:
    using Take = std::function<void(const std::string&)>;

    explicit Command(CLI::App& app) : app_(&app) {}

    Option text(const std::string& name, const std::string& form, const Take& take, const std::string& help);
    Option flag(const std::string& name, bool& value, const std::string& help);
    Option flag(const std::string& name, const std::function<void()>& take, const std::string& help);
    Option path(const std::string& name, std::filesystem::path& path, const std::string& help);
    Option decimal(const std::string& name, const std::string& form, float& number, Limits limits,
                   const std::string& help);
    Option seed(std::uint64_t& seed);

    template <class Integer>
    Option whole(const std::string& name, Integer& number, Integer least, Integer most, const std::string& help)
    {
        return text(
            name, "N", [=, &number](const std::string& given) { number = parseWhole(name, given, least, most); }, help);
    }

    /// `names` are in the order of the enumeration.
    template <class Enum>
    Option choice(const std::string& name, Enum& value, std::span<const std::string_view> names,
                  const std::string& help)
    {
        return text(
            name, "NAME",
            [=, &value](const std::string& given) { value = static_cast<Enum>(parseChoice(name, given, names)); },
            help);
    }

private:
    CLI::App* app_;
};

/// The program's commands.
class Grammar {
public:
    Grammar();
    Grammar(const Grammar&) = delete;
    Grammar& operator=(const Grammar&) = delete;
    ~Grammar();

    /// Adds a command that runs with the arguments that its options have filled in.
    template <class Arguments>
    std::pair<Command, Arguments&> add(const std::string& name, void (*run)(const Arguments&, Console&),
                                       const std::string& help)
    {
        const auto arguments = std::make_shared<Arguments>();
        return {add(
                    name, [=](Console& console) { run(*arguments, console); }, help),
                *arguments};
    }
    Command add(const std::string& name, const std::function<void(Console&)>& run, const std::string& help);

    /// @throws UsageError
    [[nodiscard]] Invocation parse(int count, const char* const* arguments);

private:
    std::unique_ptr<CLI::App> app_;
    std::vector<std::string_view> names_;
    Invocation invocation_;
};

} // namespace ridgeline::cli
