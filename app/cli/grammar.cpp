#include "app/cli/grammar.h"

#include "app/cli/console.h"

#include <CLI/CLI.hpp>

#include <limits>

namespace ridgeline::cli {
namespace {

Invocation printing(std::string text)
{
    text.erase(text.find_last_not_of('\n') + 1);
    return {[text](Console& console) { console.print(text); }};
}

} // namespace

Option Option::required()
{
    return Option(*option_->required());
}

Option Option::needs(Option other)
{
    return Option(*option_->needs(other.option_));
}

Option Option::excludes(const std::string& name)
{
    return Option(*option_->excludes(name));
}

Option Option::under(const std::string& heading)
{
    return Option(*option_->group(heading));
}

Option Option::inOrder()
{
    return Option(*option_->trigger_on_parse()->take_last());
}

Option Command::text(const std::string& name, const std::string& form, const Take& take, const std::string& help)
{
    return Option(*app_->add_option_function<std::string>(name, take, help)->type_name(form));
}

Option Command::flag(const std::string& name, bool& value, const std::string& help)
{
    return Option(*app_->add_flag(name, value, help));
}

Option Command::flag(const std::string& name, const std::function<void()>& take, const std::string& help)
{
    return Option(*app_->add_flag_callback(name, take, help));
}

Option Command::path(const std::string& name, std::filesystem::path& path, const std::string& help)
{
    return text(
        name, "FILE", [&path, name](const std::string& given) { path = parsePath(name, given); }, help);
}

Option Command::decimal(const std::string& name, const std::string& form, float& number, Limits limits,
                        const std::string& help)
{
    return text(
        name, form, [=, &number](const std::string& given) { number = parseDecimal(name, given, limits); }, help);
}

Option Command::seed(std::uint64_t& seed)
{
    return whole<std::uint64_t>("--seed", seed, 0, std::numeric_limits<std::uint64_t>::max(),
                                "Another seed gives another result (default: " + std::to_string(seed) + ")");
}

Grammar::Grammar() : app_(std::make_unique<CLI::App>("Make terrain by drawing it.", "ridgeline-cli"))
{
    app_->set_version_flag("--version", "ridgeline-cli " RIDGELINE_VERSION);
    app_->require_subcommand(0, 1);
}

Grammar::~Grammar() = default;

Command Grammar::add(const std::string& name, const std::function<void(Console&)>& run, const std::string& help)
{
    CLI::App& added = *app_->add_subcommand(name, help)->final_callback([this, run] { invocation_.command = run; });
    names_.emplace_back(added.get_name());
    Command command(added);
    command.whole("--threads", invocation_.threads, 0, 4096, "How many cores to use (default: 0, which is all)");
    return command;
}

Invocation Grammar::parse(int count, const char* const* arguments)
{
    try {
        app_->parse(count, arguments);
    } catch (const CLI::CallForHelp&) {
        return printing(app_->help());
    } catch (const CLI::CallForVersion& version) {
        return printing(version.what());
    } catch (const CLI::ParseError& error) {
        throw UsageError(error.what() + std::string(" (see --help)"));
    }
    if (!invocation_.command)
        throw UsageError("give a command: " + eitherOf(names_) + " (see --help)");
    return invocation_;
}

} // namespace ridgeline::cli
