#include "ui/panels/look_panel.h"

#include "ui/viewport/viewport.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QSlider>

namespace ridgeline::ui {
namespace {

constexpr float ticksPerUnit = 100;

int ticksOf(float value)
{
    return qRound(value * ticksPerUnit);
}

} // namespace

LookPanel::LookPanel(Viewport& viewport, QWidget* parent)
    : QWidget(parent), viewport_(viewport),
      azimuth_(slider("sunAzimuth", 0, 360, [](Look& look, float value) { look.sun.azimuth = value; })),
      elevation_(slider("sunElevation", Look::lowestSun, Look::highestSun,
                        [](Look& look, float value) { look.sun.elevation = value; })),
      haze_(slider("haze", 0, 1, [](Look& look, float value) { look.haze = value; })),
      exaggeration_(
          slider("exaggeration", 1, greatestExaggeration, [](Look& look, float value) { look.exaggeration = value; })),
      exaggerationLabel_(new QLabel), automaticExaggeration_(new QCheckBox(tr("Automatic relief"))),
      plants_(new QCheckBox(tr("Plants"))), photograph_(new QCheckBox(tr("Photograph")))
{
    azimuth_->setToolTip(tr("Where the sun stands, clockwise from north. Ctrl and a drag in the view move it too."));
    elevation_->setToolTip(tr("From dusk to noon"));
    haze_->setToolTip(tr("From clear air to mist"));
    exaggeration_->setToolTip(tr("Stretches heights in the 3D view only. Exports keep their true heights."));
    automaticExaggeration_->setToolTip(tr("Stretch gentle country until its relief shows"));
    plants_->setObjectName("showPlants");
    plants_->setToolTip(tr("Show the trees, shrubs, boulders and grass"));
    photograph_->setObjectName("showPhotograph");
    photograph_->setToolTip(tr("Show the colour from a photograph, if the terrain has any"));
    auto* shown = new QHBoxLayout;
    shown->addWidget(plants_);
    shown->addWidget(photograph_);

    auto* shading = new QComboBox;
    shading->setObjectName("shading");
    shading->setToolTip(tr("Scenery shows the landscape. The others are for judging its shape and its detail."));
    shading->addItems({tr("Scenery"), tr("Grey"), tr("Colour by height"), tr("Colour by slope"), tr("Ink")});
    connect(shading, &QComboBox::activated, this,
            [this](int index) { change([&](Look& look) { look.shading = static_cast<Shading>(index); }); });

    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->addRow(tr("Shading"), shading);
    form->addRow(shown);
    form->addRow(tr("Sun bearing"), azimuth_);
    form->addRow(tr("Sun height"), elevation_);
    form->addRow(tr("Haze"), haze_);
    form->addRow(exaggerationLabel_, exaggeration_);
    form->addRow(automaticExaggeration_);

    showLook();
    setEnabled(viewport.renderError().isEmpty());
    connect(&viewport, &Viewport::lookChanged, this, &LookPanel::showLook);
    connect(automaticExaggeration_, &QCheckBox::clicked, this, [this](bool automatic) {
        change([&](Look& look) {
            look.exaggeration = automatic ? std::nullopt : std::optional(viewport_.display().exaggeration);
        });
    });
    connect(plants_, &QCheckBox::clicked, this, [this](bool on) { change([&](Look& look) { look.plants = on; }); });
    connect(photograph_, &QCheckBox::clicked, this,
            [this](bool on) { change([&](Look& look) { look.photograph = on; }); });
}

QSlider* LookPanel::slider(const char* name, float least, float most, void (*set)(Look&, float))
{
    auto* control = new QSlider(Qt::Horizontal);
    control->setObjectName(name);
    control->setRange(ticksOf(least), ticksOf(most));
    control->setSingleStep(ticksOf(most - least) / 100);
    control->setPageStep(ticksOf(most - least) / 10);
    connect(control, &QSlider::valueChanged, this, [this, set](int ticks) {
        change([&](Look& look) { set(look, static_cast<float>(ticks) / ticksPerUnit); });
    });
    return control;
}

void LookPanel::change(const std::function<void(Look&)>& how)
{
    Look look = viewport_.look();
    how(look);
    viewport_.setLook(look);
}

void LookPanel::showLook()
{
    const Look& look = viewport_.look();
    const float exaggeration = look.exaggeration.value_or(viewport_.display().exaggeration);
    for (const auto& [control, value] : {std::pair{azimuth_, look.sun.azimuth},
                                         {elevation_, look.sun.elevation},
                                         {haze_, look.haze},
                                         {exaggeration_, exaggeration}}) {
        const QSignalBlocker quiet(control);
        control->setValue(ticksOf(value));
    }
    exaggerationLabel_->setText(tr("Relief ×%L1").arg(exaggeration, 0, 'f', 1));
    haze_->setEnabled(look.shading == Shading::Scenery);
    for (const auto& [box, on] : {std::pair{plants_, look.plants}, {photograph_, look.photograph}}) {
        box->setEnabled(look.shading == Shading::Scenery);
        box->setChecked(on);
    }
    automaticExaggeration_->setChecked(!look.exaggeration);
}

} // namespace ridgeline::ui
