#include "tests/support/environment.h"

#include "tests/support/process.h"

#include <clocale>
#include <cstdlib>

namespace ridgeline::testing {
namespace {

std::string compiledLocales()
{
    static const ScratchFolder folder;
    static const Outcome compiled = Process({"localedef", "-i", "de_DE", "-f", "ISO-8859-1", folder / "comma"}).wait();
    if (compiled.status != 0)
        throw std::runtime_error("localedef: " + compiled.errors);
    return folder.path();
}

} // namespace

Variable::Variable(const char* name, const std::string& value) : name_(name)
{
    if (const char* before = std::getenv(name))
        before_ = before;
    setenv(name, value.c_str(), 1);
}

Variable::~Variable()
{
    if (before_)
        setenv(name_, before_->c_str(), 1);
    else
        unsetenv(name_);
}

DecimalComma::DecimalComma() : path_("LOCPATH", compiledLocales()), before_(std::locale::global(std::locale("comma")))
{
    if (std::string_view(std::localeconv()->decimal_point) != ",")
        throw std::runtime_error("the locale has no decimal comma");
}

} // namespace ridgeline::testing
